import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonPieces } from '../../src/report/json.js';

test('the pieces join to what JSON.stringify writes, in either layout', () => {
  const property = fc.property(fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 6 })), (value) => {
    const report = { ...value, absent: undefined };
    expect([...jsonPieces(report, 'one-line')].join('')).toBe(`${JSON.stringify(report)}\n`);
    expect(JSON.stringify(JSON.parse([...jsonPieces(report, 'indented')].join('')))).toBe(JSON.stringify(report));
  });
  fc.assert(property, { seed: 4 });
});

test('a long list is written one defect at a time', () => {
  const defects = Array.from({ length: 1000 }, (_, index) => ({ elements: [index], extremes: [] }));
  const pieces = [...jsonPieces({ results: [{ defects }] }, 'one-line')];
  expect(Math.max(...pieces.map((piece) => piece.length))).toBeLessThan(40);
});
