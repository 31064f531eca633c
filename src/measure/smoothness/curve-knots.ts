import { curvatureJump, curvatureVector, type CurvatureJump } from '../../geometry/curvature.js';
import {
  CURVE_FIRST,
  CURVE_RESULT_SIZE,
  CURVE_SECOND,
  derivativeOfCurve,
  type Curve,
  type Side,
} from '../../geometry/curve.js';
import type { BSplineCurve } from '../../geometry/curves/b-spline-curve.js';
import { oneSidedTangent, vanishes } from '../../geometry/one-sided-tangent.js';
import type { KnotVector } from '../../geometry/spline/knot-vector.js';
import { angleBetween, readVector, type Vec3 } from '../../geometry/vector.js';

const result = new Float64Array(CURVE_RESULT_SIZE);

/** The positions in `breaks` of the inner knots that stand at least so often. */
export function innerKnots(knots: KnotVector, leastMultiplicity: number): number[] {
  const positions: number[] = [];
  for (let at = 1; at < knots.spanCount; at++) if (knots.multiplicity(at) >= leastMultiplicity) positions.push(at);
  return positions;
}

/** The width of the span on one side of the knot at a position in `breaks`. */
export function widthBeside({ breaks }: KnotVector, position: number, side: Side): number {
  return Math.abs(breaks[position + side] - breaks[position]);
}

/** Whether a spline can have a corner at an inner knot: it stands degree times, or the curve stops there. */
export function mayTurnAt(curve: BSplineCurve, position: number): boolean {
  const { knots, degree } = curve;
  if (knots.multiplicity(position) >= degree) return true;
  const width = Math.max(widthBeside(knots, position, -1), widthBeside(knots, position, 1));
  return vanishes(derivativeOfCurve(curve, knots.breaks[position]), width, degree);
}

/** In radians; nothing if the curve is collapsed on one side. */
export function cornerAngle(curve: Curve, t: number): number | undefined {
  const arriving = oneSidedTangent(curve, t, -1);
  const leaving = oneSidedTangent(curve, t, 1);
  return arriving && leaving && angleBetween(arriving, leaving);
}

/** The curvature vector at the end of a piece of the given width; nothing where the curve stops. */
export function oneSidedCurvature(curve: Curve, t: number, side: Side, pieceWidth: number): Vec3 | undefined {
  curve.evaluate(t, 2, result, side);
  const first = readVector(result, CURVE_FIRST);
  if (vanishes(first, pieceWidth, curve.degree)) return undefined;
  return curvatureVector(first, readVector(result, CURVE_SECOND));
}

export function curvatureJumpAt(curve: BSplineCurve, position: number, flatRadius: number): CurvatureJump | undefined {
  const { knots } = curve;
  const before = oneSidedCurvature(curve, knots.breaks[position], -1, widthBeside(knots, position, -1));
  const after = oneSidedCurvature(curve, knots.breaks[position], 1, widthBeside(knots, position, 1));
  return before && after && curvatureJump(before, after, flatRadius);
}
