import { describe, expect, test } from 'vitest';
import { distanceToBox } from '../../src/geometry/box.js';
import { loadVerb } from '../../src/geometry/spline/verb.js';
import { pointOnSurface, SU, SUU, SUV, SV, SVV } from '../../src/geometry/surface.js';
import { distance, readVector } from '../../src/geometry/vector.js';
import { seededRandom } from '../support/random.js';
import { patch, SURFACES } from './samples.js';

function evaluate(surface, u, v) {
  const out = new Float64Array(18);
  surface.evaluate(u, v, 2, out);
  return out;
}

describe.each(Object.entries(SURFACES))('%s', (_, surface) => {
  const random = seededRandom(11);
  const [us, vs] = [surface.u, surface.v].map(({ start, end }) => (Number.isFinite(end) ? [start, end] : [-15, 15]));
  const grid = ([from, to]) => Array.from({ length: 81 }, (_, i) => from + ((to - from) * i) / 80);
  const dense = grid(us).flatMap((u) => grid(vs).map((v) => pointOnSurface(surface, u, v)));

  test('derivatives agree with central differences', () => {
    for (let i = 0; i < 10; i++) {
      const [u, v, h] = [random.between(...us), random.between(...vs), 1e-6];
      const here = evaluate(surface, u, v);
      const expectRate = (du, dv, of, is) => {
        const [before, after] = [evaluate(surface, u - du, v - dv), evaluate(surface, u + du, v + dv)];
        for (let k = 0; k < 3; k++) expect((after[of + k] - before[of + k]) / (2 * h)).toBeCloseTo(here[is + k], 4);
      };
      for (const [of, is] of [
        [0, SU],
        [SU, SUU],
        [SV, SUV],
      ])
        expectRate(h, 0, of, is);
      for (const [of, is] of [
        [0, SV],
        [SV, SVV],
      ])
        expectRate(0, h, of, is);
    }
  });

  test('no sample is nearer than the projected point', () => {
    for (let i = 0; i < 60; i++) {
      const point = random.point(8);
      const foot = surface.project(point);
      expect(distance(pointOnSurface(surface, foot.u, foot.v), point)).toBeCloseTo(foot.distance, 9);
      expect(foot.distance).toBeLessThanOrEqual(Math.min(...dense.map((sample) => distance(sample, point))) + 1e-9);
    }
  });

  test('a point of the surface projects onto itself, and lies in the box of any rectangle around it', () => {
    const three = (range) => [0, 1, 2].map(() => random.between(...range)).sort((a, b) => a - b);
    for (let i = 0; i < 40; i++) {
      const [[u0, u, u1], [v0, v, v1]] = [three(us), three(vs)];
      const point = pointOnSurface(surface, u, v);
      expect(surface.project(point).distance).toBeLessThan(1e-9);
      expect(distanceToBox(point, surface.box({ u0, u1, v0, v1 }))).toBeLessThan(1e-12);
    }
  });
});

test('a spline surface evaluates as verb-nurbs does', () => {
  const controlPoints = Array.from({ length: 6 }, (_, i) =>
    Array.from({ length: 5 }, (_, j) => patch.points.slice(4 * (5 * i + j), 4 * (5 * i + j + 1))),
  );
  const data = { degreeU: 3, degreeV: 2, knotsU: patch.uKnots.knots, knotsV: patch.vKnots.knots, controlPoints };
  const random = seededRandom(5);
  for (let i = 0; i < 30; i++) {
    const [u, v] = [random.between(0, 1), random.between(2, 5)];
    const wanted = loadVerb().eval.Eval.rationalSurfaceDerivatives(data, u, v, 2);
    for (const [inU, inV, at] of [
      [0, 0, 0],
      [1, 0, SU],
      [0, 1, SV],
      [2, 0, SUU],
      [1, 1, SUV],
      [0, 2, SVV],
    ]) {
      expect(distance(readVector(evaluate(patch, u, v), at), wanted[inU][inV])).toBeLessThan(1e-9);
    }
  }
});
