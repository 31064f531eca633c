import { expect, test } from 'vitest';
import type { Vec3 } from '../../src/geometry/vector.js';
import { faceDomain } from '../../src/measure/domain/face-domain.js';
import { isConvexPolygon } from '../../src/measure/hausdorff/convex-polygon.js';
import { distanceBetweenDomains } from '../../src/measure/hausdorff/hausdorff-distance.js';
import { loadPart } from '../support/load.js';
import { polygons } from '../support/shapes.js';
import { StepBuilder } from '../support/step-builder.js';

type Outline = readonly (readonly [number, number])[];

/** Each outline lies a further `rise` above the one before. */
async function domainsOf(rise: number, ...outlines: Outline[]) {
  const step = new StepBuilder();
  const sheets = outlines.map((outline, level) => {
    const corners = outline.map(([x, y]): Vec3 => [x, y, level * rise]);
    return step.sheet(polygons(step, corners, [corners.map((_, i) => i)]).faces);
  });
  step.part(sheets);
  return (await loadPart(step)).faces.map(faceDomain);
}

const regular = (count: number, radius: number, turn: number): Outline =>
  Array.from({ length: count }, (_, i) => {
    const angle = turn + (2 * Math.PI * i) / count;
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });

// prettier-ignore
const SQUARE: Outline = [[0, 0], [4, 0], [4, 4], [0, 4]];
// prettier-ignore
const NOTCHED: Outline = [[0, 0], [4, 0], [4, 4], [3, 4], [3, 1], [1, 1], [1, 4], [0, 4]];

test.each([3, 4, 7, 16, 17])(
  'a polygon of %i sides is as far from a turned copy as its corners stand out',
  async (count) => {
    const [a, b] = await domainsOf(0.25, regular(count, 2, 0), regular(count, 2, Math.PI / count));
    const standingOut = 2 * (1 - Math.cos(Math.PI / count));
    expect(distanceBetweenDomains(a, b, 5)).toBeCloseTo(Math.hypot(standingOut, 0.25), 9);
  },
);

test('a notch is found although every corner of the whole face lies on the notched one', async () => {
  const [square, notched] = await domainsOf(0.5, SQUARE, NOTCHED);
  expect([square, notched].map(isConvexPolygon)).toEqual([true, false]);
  expect(distanceBetweenDomains(square, notched, 5)).toBeCloseTo(Math.hypot(1, 0.5), 6);
  expect(distanceBetweenDomains(square, notched, 1.1)).toBeUndefined();
});
