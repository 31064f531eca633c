import { expect, test } from 'vitest';
import { Scanner } from '../../src/step/scanner.js';

function keywordsOf(text: string): string[] {
  const scanner = new Scanner(Buffer.from(text, 'latin1'));
  return text.split('(').map(() => {
    const keyword = scanner.keyword();
    scanner.at++;
    return keyword;
  });
}

test('a keyword is told from those that start alike, in any case and over line breaks', () => {
  const written = 'EDGE_CURVE(EDGE(Edge_Curve(EDGE_CURVES(ED\r\nGE(EDG((END-ISO-10303-21(!OWN';
  const wanted = ['edge_curve', 'edge', 'edge_curve', 'edge_curves', 'edge', 'edg', '', 'end-iso-10303-21', '!own'];
  expect(keywordsOf(written)).toEqual(wanted);
  expect(keywordsOf(written)).toEqual(wanted);
});

test('a byte beyond ASCII ends a keyword', () => {
  for (let byte = 0x80; byte <= 0xff; byte++) {
    expect(keywordsOf(`LINE${String.fromCharCode(byte)}S`)).toEqual(['line']);
  }
});

test('more and longer keywords than are remembered are still read', () => {
  const many = Array.from({ length: 6000 }, (_, index) => `k${index.toString(36)}_${'x'.repeat(index % 40)}`);
  const wanted = [...many, 'y'.repeat(70_000), 'y'.repeat(32_760), 'y'.repeat(32_760), ...many];
  expect(keywordsOf(wanted.join('(').toUpperCase())).toEqual(wanted);
});
