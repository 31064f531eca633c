import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toHomogeneous } from '../../src/geometry/spline/control-points.js';
import { KnotVector } from '../../src/geometry/spline/knot-vector.js';
import { SU, SUU, SUV, SV, SVV } from '../../src/geometry/surface.js';
import { BSplineSurface } from '../../src/geometry/surfaces/b-spline-surface.js';

function knotsOf(degree: number, spans: number) {
  const inner = Array.from({ length: spans + 1 }, (_, i) => (i / spans) ** 2);
  return new KnotVector(degree, [...Array(degree).fill(0), ...inner, ...Array(degree).fill(1)]);
}

/** By Marsden's identity, control points at the means of the knots give t itself. */
function grevillePoints({ knots, degree, controlPointCount }: KnotVector) {
  return Array.from({ length: controlPointCount }, (_, i) => {
    return knots.slice(i + 1, i + degree + 1).reduce((sum, knot) => sum + knot) / degree;
  });
}

/** The surface (u, v, u v). */
function saddle(uDegree: number, vDegree: number, spans: number) {
  const [uKnots, vKnots] = [knotsOf(uDegree, spans), knotsOf(vDegree, spans)];
  const coordinates = grevillePoints(uKnots).flatMap((u) => grevillePoints(vKnots).flatMap((v) => [u, v, u * v]));
  return new BSplineSurface(uKnots, vKnots, toHomogeneous(coordinates, undefined));
}

function errorsAt(surface: BSplineSurface, u: number, v: number) {
  const out = new Float64Array(18);
  surface.evaluate(u, v, 2, out);
  const off = (at: number, expected: number[]) => Math.hypot(...expected.map((value, k) => out[at + k] - value));
  return {
    point: off(0, [u, v, u * v]),
    first: off(SU, [1, 0, v]) + off(SV, [0, 1, u]),
    second: off(SUU, [0, 0, 0]) + off(SUV, [0, 0, 1]) + off(SVV, [0, 0, 0]),
  };
}

describe('the pieces of a spline as polynomials', () => {
  it('give a saddle and its derivatives, at low degrees and beyond those that have a power form', () => {
    const degree = fc.integer({ min: 1, max: 14 });
    const parameter = fc.double({ min: 0, max: 1, noNaN: true });
    const property = fc.property(degree, degree, parameter, parameter, (p, q, u, v) => {
      const { point, first, second } = errorsAt(saddle(p, q, 3), u, v);
      expect(point).toBeLessThan(1e-9);
      expect(first).toBeLessThan(1e-7);
      expect(second).toBeLessThan(1e-5);
    });
    fc.assert(property, { seed: 59, numRuns: 200 });
  });

  it('stay right when two splines take turns over thousands of pieces', () => {
    const spans = 80;
    const [large, small] = [saddle(3, 3, spans), saddle(2, 1, 2)];
    const middles = Array.from({ length: spans }, (_, i) => ((i + 0.5) / spans) ** 2);
    let worst = 0;
    for (const u of [...middles, ...middles]) {
      for (const v of middles) worst = Math.max(worst, errorsAt(large, u, v).point, errorsAt(small, v, u).point);
    }
    expect(worst).toBeLessThan(1e-13);
  });
});
