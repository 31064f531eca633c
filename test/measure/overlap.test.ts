import { expect, test } from 'vitest';
import { kernel } from '../../src/geometry/kernel/instance.js';
import type { Vec3 } from '../../src/geometry/vector.js';
import { inspect } from '../../src/index.js';
import { faceDomain } from '../../src/measure/domain/face-domain.js';
import { loadPart } from '../support/load.js';
import { seededRandom } from '../support/random.js';
import { move } from '../support/rewrite.js';
import { cylinder, polygons } from '../support/shapes.js';
import { StepBuilder } from '../support/step-builder.js';

const TOLERANCE = 0.01;

const flatFace = (step: StepBuilder, corners: Vec3[]) => polygons(step, corners, [corners.map((_, i) => i)]).faces[0];

async function areas(criterion: string, seed: number, build: (step: StepBuilder) => number) {
  const step = new StepBuilder();
  step.part([build(step)]);
  const entry = { criterion, threshold: 0.001, interference_tolerance: TOLERANCE };
  const moved = move(step.text(), seededRandom(seed).frame(100));
  const { results } = await inspect(Buffer.from(moved), { criteria: [entry] });
  expect(results[0].not_inspected).toEqual([]);
  return results[0].defects.map(({ value }) => value as number);
}

// prettier-ignore
const wedge = (step: StepBuilder, firstSlope: number) => step.geometricSet([
  step.splineSurface([1, 1], [[[0, 0, 0], [0, 10, 0]], [[100, 0, 0], [100, 10, 0]]]),
  step.splineSurface([1, 1], [[[0, 0, 0], [0, 10, 10 * firstSlope]], [[100, 0, 0], [100, 10, 10]]]),
]);

test.each([1, 2, 3])('a wedge that closes only at one end of its edge is an overlap (seed %d)', async (seed) => {
  // At slope k the strip is tolerance sqrt(1 + k²) / k wide on the leaning side.
  const integral = (k: number) => Math.hypot(1, k) - Math.asinh(1 / k);
  const strip = (TOLERANCE * 100 * (integral(1) - integral(0.05))) / 0.95;
  const [area, ...more] = await areas('partly_overlapping_surfaces', seed, (step) => wedge(step, 0.05));
  expect(more).toEqual([]);
  expect(Math.abs(area / strip - 1)).toBeLessThan(0.05);
  expect(await areas('partly_overlapping_surfaces', seed, (step) => wedge(step, 0.1))).toEqual([]);
});

test.each([1, 2, 3, 4, 5, 6])('a rim that is deep on a face only at its corner is found (seed %d)', async (seed) => {
  const w = 0.9 * TOLERANCE;
  // prettier-ignore
  const rims = (step: StepBuilder) => step.sheet([
    flatFace(step, [[0, 0, 0], [0, 1, 0], [-w, 1, 0], [-w, -w, 0], [1, -w, 0], [1, 0, 0]]),
    flatFace(step, [[0, 0, 0], [0, 1, 0], [-5, 1, 0], [-5, -5, 0], [1, -5, 0], [1, 0, 0]]),
  ]);
  expect(await areas('partly_overlapping_faces', seed, rims)).toEqual([expect.closeTo(2 * w + w * w, 3)]);
});

test('a band is known only if it is no wider than asked', async () => {
  const step = new StepBuilder();
  // prettier-ignore
  const strip = flatFace(step, [[0, 0, 0], [30, 40, 0], [30 - 0.008, 40.006, 0], [-0.008, 0.006, 0]]);
  step.part([step.sheet([strip]), cylinder(step, 5, 0.01).solid]);
  const { faces } = await loadPart(step);
  const bands = (width: number) => faces.filter((face) => kernel.domainIsBand(faceDomain(face).address, width)).length;
  expect([bands(0.0099), bands(0.0101)]).toEqual([0, 2]);
});
