import { derivativeOfCurve, pointOnCurve, type Curve } from '../curve.js';
import { cross, distance, norm, normalize, reject, subtract, type Vec3 } from '../vector.js';

/** Directions and shapes that agree to this share never part by a distance that matters. */
const SAME_SHAPE = 1e-9;

/** Parameters on both sides of the vertex of a parabola or a hyperbola. */
const PROBES = [-2, -0.7, 1, 3];

function directionIfStraight(curve: Curve): Vec3 | undefined {
  const direction = normalize(derivativeOfCurve(curve, 0));
  const keepsIt = (t: number): boolean => norm(cross(direction, normalize(derivativeOfCurve(curve, t)))) <= SAME_SHAPE;
  return PROBES.every(keepsIt) ? direction : undefined;
}

/** A point that does not depend on how an unbounded curve is written: a line's nearest to the origin, a conic's vertex. */
export function anchorOfUnbounded(curve: Curve): Vec3 {
  const direction = directionIfStraight(curve);
  return direction ? reject(pointOnCurve(curve, 0), direction) : pointOnCurve(curve, 0);
}

/** How far one unbounded curve must be shifted to lie on another; Infinity if no shift does it. */
export function shiftBetweenUnbounded(a: Curve, b: Curve): number {
  const first = directionIfStraight(a);
  const second = directionIfStraight(b);
  const shift = subtract(pointOnCurve(b, 0), pointOnCurve(a, 0));
  if (first && second) return norm(cross(first, second)) <= SAME_SHAPE ? norm(reject(shift, first)) : Infinity;
  const spoke = (curve: Curve, t: number): Vec3 => subtract(pointOnCurve(curve, t), pointOnCurve(curve, 0));
  const agree = (sense: number): boolean =>
    PROBES.every((t) => distance(spoke(a, t), spoke(b, sense * t)) <= SAME_SHAPE * norm(spoke(a, t)));
  return agree(1) || agree(-1) ? norm(shift) : Infinity;
}
