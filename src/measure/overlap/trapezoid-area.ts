import { gaussLegendre } from '../../geometry/quadrature.js';
import { SU, SURFACE_RESULT_SIZE, SUU, SUV, SV, SVV, type Surface } from '../../geometry/surface.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { pointOfTrapezoid, type Trapezoid } from '../../geometry/trapezoids.js';
import { cross, dot, norm, normalize, readVector, subtract } from '../../geometry/vector.js';
import { normalAt, pointAt, type Contact } from './contact.js';

const result = new Float64Array(SURFACE_RESULT_SIZE);

/** The area in space of a trapezoid that lies within one smooth cell of a surface. */
export function areaOfTrapezoid(surface: Surface, trapezoid: Trapezoid): number {
  const { u0, u1, low0, low1, high0, high1 } = trapezoid;
  const heightAt = (s: number): number => (1 - s) * (high0 - low0) + s * (high1 - low1);
  if (surface instanceof Plane) return (u1 - u0) * heightAt(0.5);
  const across = gaussLegendre(surface.degree('u') + 1);
  const up = gaussLegendre(surface.degree('v') + 1);
  let area = 0;
  across.nodes.forEach((s, i) => {
    up.nodes.forEach((t, j) => {
      const { u, v } = pointOfTrapezoid(trapezoid, s, t);
      surface.evaluate(u, v, 1, result);
      const element = norm(cross(readVector(result, SU), readVector(result, SV)));
      area += across.weights[i] * up.weights[j] * heightAt(s) * element;
    });
  });
  return (u1 - u0) * area;
}

/**
 * The area on the target that faces a unit of area on the source. At a height h over a surface of mean curvature H,
 * areas are 1 - 2 H h times as large, to first order.
 */
export function facingArea({ source, at, target, foot }: Contact): number {
  const offset = subtract(pointAt(source, at), pointAt(target, foot));
  const cosine = Math.abs(dot(normalAt(source, at), normalAt(target, foot)));
  target.surface.evaluate(foot.u, foot.v, 2, result);
  const su = readVector(result, SU);
  const sv = readVector(result, SV);
  const area = cross(su, sv);
  const normal = normalize(area);
  const [l, m, n] = [SUU, SUV, SVV].map((second) => dot(readVector(result, second), normal));
  const twiceMean = (l * dot(sv, sv) - 2 * m * dot(su, sv) + n * dot(su, su)) / dot(area, area);
  const spread = 1 - twiceMean * dot(offset, normal);
  return spread > LEAST_SPREAD ? cosine / spread : cosine;
}

/** Nearer than this to a centre of curvature the first order says nothing. */
const LEAST_SPREAD = 0.5;
