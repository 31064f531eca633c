import { describe, expect, it } from 'vitest';
import type { Vec3 } from '../../src/geometry/vector.js';
import { inspect } from '../../src/index.js';
import { StepBuilder } from '../support/step-builder.js';

/** The radii reported for a ruled surface from `tip` to `rim`. */
async function smallRadii(tip: Vec3[], rim: Vec3[]) {
  const step = new StepBuilder();
  step.part([step.geometricSet([step.splineSurface([1, rim.length - 1], [tip, rim])])]);
  const criteria = [{ criterion: 'surface_with_small_curvature_radius', threshold: 0.01 }];
  const [result] = (await inspect(step.bytes(), { criteria })).results;
  expect(result.not_inspected).toEqual([]);
  return result.defects.map(({ value }) => value);
}

describe.each([0, 5e-7])('a pole that rounding leaves open by %d mm', (opening) => {
  it('is no apex on a flat wedge', async () => {
    // prettier-ignore
    expect(await smallRadii([[0, 0, 0], [0, 0, opening]], [[2, -0.015, 0], [2, 0.015, 0]])).toEqual([]);
  });

  it('is an apex on a cone', async () => {
    // prettier-ignore
    expect(await smallRadii([[0, 0, 0], [0, 0, 0], [0, 0, opening]], [[2, -1, 0], [2, 0, 1], [2, 1, 0]])).toEqual([0]);
  });
});
