import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Undecidable } from '../../src/errors.js';
import { distance, type Vec3 } from '../../src/geometry/vector.js';
import { locateInShell } from '../../src/measure/rays/containment.js';
import { byId, loadPart } from '../support/load.js';
import { ring } from '../support/round-shapes.js';
import { box, cylinder, sphere } from '../support/shapes.js';
import { StepBuilder } from '../support/step-builder.js';

const EPSILON = 1e-6;
const coordinate = fc.integer({ min: -56, max: 56 }).map((quarters) => quarters / 4);

/** Negative inside. */
type Depth = (point: Vec3) => number;

describe('a point in a solid', () => {
  it.each<[string, (step: StepBuilder) => number, Depth]>([
    ['a torus', (step) => step.solid(ring(step, 9, 5)), ([x, y, z]) => Math.hypot(Math.hypot(x, y) - 9, z) - 5],
    [
      'a cylinder',
      (step) => cylinder(step, 10, 20, { origin: [0, 0, -10] }).solid,
      ([x, y, z]) => Math.max(Math.hypot(x, y), Math.abs(z)) - 10,
    ],
    [
      'a box with a round void',
      (step) => step.solid(box(step, [24, 24, 24], [-12, -12, -12]).shell, [sphere(step, 9, [1, 0, 0]).shell]),
      (point) => Math.max(...point.map((value) => Math.abs(value) - 12), 9 - distance(point, [1, 0, 0])),
    ],
  ])('is placed as the equation of %s says', async (_name, build, depthOf) => {
    const step = new StepBuilder();
    step.part([build(step)]);
    const [solid] = (await loadPart(step)).solids;
    const property = fc.property(fc.tuple(coordinate, coordinate, coordinate), (point) => {
      const depth = depthOf(point);
      const shells = [solid.outer, ...solid.voids.map(({ shell }) => shell)];
      const places = shells.map((shell) => locateInShell(shell, point, EPSILON));
      const isInMaterial = places.filter((place) => place === 'inside').length === 1;
      expect(places.includes('on') ? 'on' : isInMaterial).toBe(Math.abs(depth) < EPSILON ? 'on' : depth < 0);
    });
    fc.assert(property, { seed: 59, numRuns: 400 });
  });

  it('cannot be placed in a shell that has a rim', async () => {
    const step = new StepBuilder();
    const shell = step.closedShell(box(step, [1, 1, 1]).faces.slice(1));
    step.part([step.solid(shell)]);
    const part = await loadPart(step);
    expect(() => locateInShell(byId(part.shells, shell), [0.5, 0.5, 0.5], EPSILON)).toThrow(Undecidable);
  });
});
