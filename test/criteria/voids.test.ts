import { describe, expect, it } from 'vitest';
import type { Vec3 } from '../../src/geometry/vector.js';
import { inspect } from '../../src/index.js';
import { ring, rod } from '../support/round-shapes.js';
import { box, BOX_OUTLINES, boxCorners, polyhedron, sphere } from '../support/shapes.js';
import { StepBuilder } from '../support/step-builder.js';

type Voids = (step: StepBuilder) => number[];

const Z: Vec3 = [0, 0, 1];

/** The result of one criterion on a cube of side 40 about the origin, with these voids. */
async function resultOf(criterion: string, voids: Voids, settings = {}) {
  const step = new StepBuilder();
  step.part([step.solid(box(step, [40, 40, 40], [-20, -20, -20]).shell, voids(step))]);
  const [result] = (await inspect(step.bytes(), { criteria: [{ criterion, ...settings }] })).results;
  expect(result.not_inspected).toEqual([]);
  return result;
}

describe('wrongly_placed_void', () => {
  it.each<[string, Voids, number]>([
    ['a ring around another void', (step) => [ring(step, 10, 2), sphere(step, 3).shell], 0],
    ['a void that just dips into the solid', (step) => [sphere(step, 5, [24.99, 1, 2]).shell], 0],
    ['a void that touches it from outside', (step) => [sphere(step, 5, [25, 1, 2]).shell], 1],
    ['a void in the tube of a ring', (step) => [ring(step, 10, 2), sphere(step, 1, [10, 0, 0]).shell], 1],
  ])('judges %s', async (_name, voids, defects) => {
    expect((await resultOf('wrongly_placed_void', voids)).defect_count).toBe(defects);
  });
});

describe('solid_with_wrong_number_of_voids', () => {
  const cube = (step: StepBuilder, at: Vec3) => box(step, [5, 5, 5], at).shell;
  it.each<[string, Voids, number]>([
    ['cubes that share a corner of a wall', (step) => [cube(step, [0, 0, 0]), cube(step, [5, 4.5, 4.5])], 1],
    ['cubes that share an edge', (step) => [cube(step, [0, 0, 0]), cube(step, [5, 5, 1])], 0],
    ['a rod that lies on a cube', (step) => [cube(step, [0, 0, 0]), rod(step, 2, 9, [7, 2, 2], Z)], 0],
    ['balls that touch', (step) => [sphere(step, 3).shell, sphere(step, 2, [3, 4, 0]).shell], 0],
    ['balls that barely overlap', (step) => [sphere(step, 3).shell, sphere(step, 2.001, [3, 4, 0]).shell], 1],
    ['one ball written twice', (step) => [sphere(step, 3).shell, sphere(step, 3).shell], 1],
  ])('judges %s', async (_name, voids, defects) => {
    expect((await resultOf('solid_with_wrong_number_of_voids', voids)).defect_count).toBe(defects);
  });
});

describe('intersecting_shells_in_solid', () => {
  it('locates the contact on both shells', async () => {
    const voids: Voids = (step) => [sphere(step, 5, [14.995, 1, 2]).shell];
    const { defects } = await resultOf('intersecting_shells_in_solid', voids, { interference_tolerance: 0.01 });
    const [onSkin, onVoid] = defects?.[0].extremes?.[0].points ?? [];
    expect(onSkin[0]).toBeCloseTo(20, 9);
    expect(Math.hypot(onVoid[0] - 14.995, onVoid[1] - 1, onVoid[2] - 2)).toBeCloseTo(5, 9);
    expect(Math.hypot(...onSkin.map((value, k) => value - onVoid[k]))).toBeLessThanOrEqual(0.01);
  });
});

describe('a void whose faces point into the cavity', () => {
  const insideOut: Voids = (step) => [
    polyhedron(
      step,
      boxCorners([5, 5, 5]),
      BOX_OUTLINES.map((outline) => outline.toReversed()),
    ).shell,
  ];
  it.each([
    ['inconsistent_face_and_closed_shell_normals', 6],
    ['wrongly_oriented_void', 1],
  ])('is reported by %s unless it is accepted', async (criterion, defects) => {
    expect((await resultOf(criterion, insideOut)).defect_count).toBe(defects);
    expect((await resultOf(criterion, insideOut, { accept_inward_void_shells: true })).defect_count).toBe(0);
  });
});
