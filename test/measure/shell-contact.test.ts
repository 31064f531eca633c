import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addScaled, cross, distance, normalize, perpendicularTo, scale, type Vec3 } from '../../src/geometry/vector.js';
import { faceDomain } from '../../src/measure/domain/face-domain.js';
import { nearestOnDomain } from '../../src/measure/nearest/nearest-on-domain.js';
import type { Contact } from '../../src/measure/proximity/contact.js';
import { selfContactsOf } from '../../src/measure/proximity/self-contact.js';
import { contactOfShells } from '../../src/measure/proximity/shell-contact.js';
import { byId, loadPart } from '../support/load.js';
import { ring, rod, splineFace } from '../support/round-shapes.js';
import { box, polygons, polyhedron, sphere } from '../support/shapes.js';
import { StepBuilder } from '../support/step-builder.js';

const TOLERANCE = 0.01;
const ORIGIN: Vec3 = [0, 0, 0];

function expectTrueContact(contact: Contact, tolerance = TOLERANCE) {
  expect(distance(contact[0].point, contact[1].point)).toBeLessThanOrEqual(tolerance * (1 + 1e-6));
  for (const { face, point } of contact) expect(nearestOnDomain(faceDomain(face), point)?.distance).toBeLessThan(1e-7);
}

async function touch(build: (step: StepBuilder) => [number, number], tolerance = TOLERANCE) {
  const step = new StepBuilder();
  const ids = build(step);
  step.part(ids.map((id) => step.add(`SHELL_BASED_SURFACE_MODEL('',(#${id}))`)));
  const { shells } = await loadPart(step);
  const { contact, undecided } = contactOfShells(byId(shells, ids[0]), byId(shells, ids[1]), tolerance);
  expect(undecided).toBeUndefined();
  if (contact) expectTrueContact(contact, tolerance);
  return contact !== undefined;
}

/** Two shells that are `gap` apart along `n`. `x` and `y` are at right angles to it, but not to each other. */
type Pair = (step: StepBuilder, gap: number, n: Vec3, x: Vec3, y: Vec3) => [number, number];

describe('two shells', () => {
  const angle = fc.integer({ min: 1, max: 628 }).map((hundredths) => hundredths / 100);
  it.each<[string, Pair]>([
    ['two spheres', (step, gap, n) => [sphere(step, 7).shell, sphere(step, 2, scale(n, 9 + gap)).shell]],
    ['a sphere in a sphere', (step, gap, n) => [sphere(step, 7).shell, sphere(step, 6, scale(n, 1 - gap)).shell]],
    ['two skew rods', (step, gap, n, x, y) => [rod(step, 3, 40, x, x), rod(step, 2, 40, scale(n, 5 + gap), y)]],
    ['two rings', (step, gap, n, x, y) => [ring(step, 9, 2, ORIGIN, x), ring(step, 5, 1, scale(n, 17 + gap), y)]],
    ['a ball in a ring', (step, gap, n, x) => [ring(step, 9, 2, ORIGIN, x), sphere(step, 4, scale(n, 3 - gap)).shell]],
    ['a rod end and a ball', (step, gap, n) => [rod(step, 3, 8, ORIGIN, n), sphere(step, 2, scale(n, 6 + gap)).shell]],
  ])('touch just when their gap is within the tolerance: %s', async (_name, pair) => {
    const property = fc.asyncProperty(angle, angle, angle, async (a, b, c) => {
      const n = normalize([Math.cos(a) * Math.cos(b), Math.sin(a) * Math.cos(b), Math.sin(b)]);
      const x = perpendicularTo(n);
      const y = addScaled(scale(x, Math.cos(c)), cross(n, x), Math.sin(c));
      expect(await touch((step) => pair(step, 0.999 * TOLERANCE, n, x, y))).toBe(true);
      expect(await touch((step) => pair(step, 1.001 * TOLERANCE, n, x, y))).toBe(false);
      expect(await touch((step) => pair(step, -0.01, n, x, y), 1e-7)).toBe(true);
    });
    await fc.assert(property, { seed: 59, numRuns: 12 });
  });

  it('touch edge to edge, where neither has a foot on the other', async () => {
    const corners = (offset: number) => (step: StepBuilder) =>
      [box(step, [1, 1, 1]).shell, box(step, [1, 1, 3], [1 + offset, 1 + offset, -1]).shell] as [number, number];
    expect(await touch(corners(0.007))).toBe(true);
    expect(await touch(corners(0.0072))).toBe(false);
  });

  it('touch where a seamless rod passes through the middle of a face', async () => {
    expect(
      await touch((step) => [box(step, [20, 20, 2], [-10, -10, 0]).shell, rod(step, 1, 30, ORIGIN, [0, 0.6, 0.8])]),
    ).toBe(true);
  });

  it('touch at a spike that is a thousandth of a spline wide', async () => {
    const knots = [0, 0, 0, 0.4, 0.4003, 0.4006, 0.4009, 1, 1, 1];
    const places = [0, 20, 40.015, 40.045, 40.075, 70.045, 100];
    // The peak of a uniform biquadratic basis function is 9 / 16.
    const spiked = (peak: number) => (step: StepBuilder) => {
      const rows = places.map((x, i) => places.map((y, j): Vec3 => [x, y, i === 3 && j === 3 ? (peak * 16) / 9 : 0]));
      const sheet = step.openShell([splineFace(step, [2, 2], rows, { uKnots: knots, vKnots: knots })]);
      return [sheet, box(step, [90, 90, 1], [5, 5, 0.1]).shell] as [number, number];
    };
    expect(await touch(spiked(0.091))).toBe(true);
    expect(await touch(spiked(0.089))).toBe(false);
  });
});

describe('a shell', () => {
  async function offendingPairs(build: (step: StepBuilder) => number, factor = 10, tolerance = TOLERANCE) {
    const step = new StepBuilder();
    step.part([build(step)]);
    const { contacts, undecided } = selfContactsOf((await loadPart(step)).shells[0], tolerance, factor);
    expect(undecided).toBeUndefined();
    for (const contact of contacts) expectTrueContact(contact, tolerance);
    return contacts.length;
  }

  const wedge = (degrees: number) => (step: StepBuilder) => {
    const half = 10 * Math.tan((degrees * Math.PI) / 360);
    const corners = [0, 10].flatMap((z): Vec3[] => [
      [0, 0, z],
      [10, -half, z],
      [10, half, z],
    ]);
    return polyhedron(step, corners, [
      [0, 2, 1],
      [3, 4, 5],
      [0, 1, 4, 3],
      [1, 2, 5, 4],
      [2, 0, 3, 5],
    ]).solid;
  };

  it('meets itself at a knife edge below 2 asin(1 / factor)', async () => {
    expect(await offendingPairs(wedge(11))).toBe(1);
    expect(await offendingPairs(wedge(12))).toBe(0);
    expect(await offendingPairs(wedge(11), 100)).toBe(0);
  });

  it('meets itself at the tip of a blade, whose flats share only a vertex', async () => {
    const blade = (half: number) => (step: StepBuilder) => {
      const corners: Vec3[] = [ORIGIN, [10, -20, -half], [10, 20, -half], [10, 20, half], [10, -20, half]];
      return polyhedron(step, corners, [
        [0, 2, 1],
        [0, 3, 2],
        [0, 4, 3],
        [0, 1, 4],
        [1, 2, 3, 4],
      ]).solid;
    };
    expect(await offendingPairs(blade(0.4))).toBe(1);
    expect(await offendingPairs(blade(4))).toBe(0);
  });

  it('meets itself across a foil, but not across a wire', async () => {
    expect(await offendingPairs((step) => box(step, [10, 10, 0.009]).solid)).toBe(1);
    expect(await offendingPairs((step) => box(step, [10, 0.02, 0.009]).solid)).toBe(0);
  });

  it('meets itself across a slit in one face, but not across a neck', async () => {
    const sheet = (outline: number[][]) => (step: StepBuilder) =>
      step.sheet(
        polygons(
          step,
          outline.map(([x, y]): Vec3 => [x, y, 0]),
          [outline.map((_, i) => i)],
        ).faces,
      );
    const slit = [
      [0, 0],
      [9, 0],
      [9, 9],
      [5.005, 9],
      [5.005, 3],
      [5, 3],
      [5, 9],
      [0, 9],
    ];
    const neck = [
      [0, 0],
      [9, 0],
      [9, 9],
      [5, 0.005],
      [0, 9],
    ];
    expect(await offendingPairs(sheet(slit))).toBe(1);
    expect(await offendingPairs(sheet(neck))).toBe(0);
  });

  it('meets itself where one spline face loops through itself', async () => {
    const curled = (overshoot: number) => (step: StepBuilder) => {
      const section = [
        [0, 0],
        [10 + overshoot, 10],
        [-overshoot, 10],
        [10, 0],
      ];
      return step.sheet([
        splineFace(
          step,
          [3, 1],
          section.map(([x, z]) => [0, 5].map((y): Vec3 => [x, y, z])),
        ),
      ]);
    };
    expect(await offendingPairs(curled(10), 1e6, 1e-7)).toBe(1);
    expect(await offendingPairs(curled(-8), 1e6, 1e-7)).toBe(0);
  });
});
