import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inspect } from '../src/index.js';
import { packageFile } from '../src/package-info.js';
import { compareReports } from '../src/report/comparison.js';
import { renumber } from './support/rewrite.js';

const example = (name: string) => readFileSync(packageFile(`examples/${name}`));

test('the bracket shows its planted defects, and revision B has mended them all', async () => {
  const [before, after] = [
    await inspect(example('bracket.stp'), 'exchange'),
    await inspect(example('bracket-rev-b.stp'), 'exchange'),
  ];
  const values = (name: string) =>
    before.results.find(({ criterion }) => criterion === name)?.defects.map(({ value }) => value);
  const chamferEnd = expect.closeTo(0.005 * Math.SQRT2, 8);
  expect(values('short_length_edge')).toEqual([expect.closeTo(0.004, 8), chamferEnd, chamferEnd]);
  expect(values('entirely_narrow_face')).toHaveLength(1);
  // Open CASCADE measures this gap as 0.03589 mm.
  expect(values('gap_between_edge_and_base_surface')).toEqual([expect.closeTo(0.03589, 4)]);
  expect([before.verdict, after.verdict]).toEqual(['fail', 'pass']);
  const defects = before.results.reduce((sum, result) => sum + result.defect_count, 0);
  expect(compareReports(before, after).summary).toMatchObject({ fixed: defects, new: 0, undetermined: 0 });
});

test('renumbering the bracket changes nothing in a comparison', async () => {
  const text = example('bracket.stp').toString();
  const [before, after] = [
    await inspect(Buffer.from(text), 'full'),
    await inspect(Buffer.from(renumber(text)), 'full'),
  ];
  const remaining = before.results.reduce((sum, result) => sum + result.defect_count, 0);
  expect(remaining).toBeGreaterThan(4);
  expect(compareReports(before, after).summary).toEqual({
    new: 0,
    worse: 0,
    remaining,
    fixed: 0,
    undetermined: 0,
    unlisted: 0,
  });
});
