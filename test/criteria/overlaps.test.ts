import { expect, test } from 'vitest';
import type { Vec3 } from '../../src/geometry/vector.js';
import { inspect } from '../../src/index.js';
import { polygons } from '../support/shapes.js';
import { StepBuilder } from '../support/step-builder.js';

test.each([
  ['partly_overlapping_faces', 4],
  ['partly_overlapping_edges', 2.001],
])('%s says why an overlap below the threshold is a defect', async (criterion, value) => {
  const step = new StepBuilder();
  // prettier-ignore
  const square = (side: number): Vec3[] => [[0, 0, 0], [side, 0, 0], [side, side, 0], [0, side, 0]];
  step.part([10, 2].map((side) => step.sheet(polygons(step, square(side), [[0, 1, 2, 3]]).faces)));
  const criteria = [1, 50].map((threshold) => ({ criterion, threshold, interference_tolerance: 0.001 }));
  const [above, below] = (await inspect(step.bytes(), { criteria })).results.map(({ defects }) => defects[0]);
  expect(above.value).toBeCloseTo(value, 2);
  expect(above.message).toBeUndefined();
  expect(below).toMatchObject({ value: above.value, message: expect.stringContaining('wholly on the other') });
});
