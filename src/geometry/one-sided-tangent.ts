import { derivativeOfCurve, type Curve, type Side } from './curve.js';
import { BSplineCurve } from './curves/b-spline-curve.js';
import { TrimmedCurve } from './curves/trimmed-curve.js';
import { CompositeCurve } from './curves/composite-curve.js';
import { locateInChain } from './parameter-chain.js';
import { turnOffset } from './parameter-range.js';
import { controlPoint } from './spline/control-points.js';
import { COINCIDENCE } from './tolerances.js';
import { norm, scale, subtract, type Vec3 } from './vector.js';

/**
 * The direction of travel on one side of `t`, of any length. Where a spline's derivative vanishes it is the limit, and
 * collapsed spans are stepped over. Nothing if the curve never leaves the point on that side.
 */
export function oneSidedTangent(curve: Curve, t: number, side: Side): Vec3 | undefined {
  if (curve instanceof BSplineCurve) return splineTangent(curve, t - turnOffset(curve.range, t, side), side);
  if (curve instanceof CompositeCurve) {
    const { link, offset } = locateInChain(curve.joints, curve.range, t, side);
    return oneSidedTangent(curve.segments[link], t - offset, side);
  }
  if (curve instanceof TrimmedCurve) {
    const { trim } = curve;
    const tangent = oneSidedTangent(curve.basis, trim.toBasis(t), trim.basisSide(t, side) ?? side);
    return tangent && scale(tangent, trim.sense);
  }
  const derivative = derivativeOfCurve(curve, t, side);
  return norm(derivative) > 0 ? derivative : undefined;
}

/** With positive weights, a Bezier piece leaves its end towards the first control point that lies elsewhere. */
function splineTangent(curve: BSplineCurve, t: number, side: Side): Vec3 | undefined {
  const { knots, degree } = curve;
  for (let span = knots.spanAt(t, side); span >= 0 && span < knots.spanCount; span += side) {
    const from = side > 0 ? Math.max(t, knots.breaks[span]) : knots.breaks[span];
    const to = side > 0 ? knots.breaks[span + 1] : Math.min(t, knots.breaks[span + 1]);
    const { points } = curve.piece(from, to);
    const joint = side > 0 ? 0 : degree;
    for (let step = 1; step <= degree; step++) {
      const leg = subtract(controlPoint(points, joint + side * step), controlPoint(points, joint));
      if (norm(leg) > COINCIDENCE) return scale(leg, side);
    }
  }
  return undefined;
}

/** Whether a derivative at the end of a piece is so short that the control point next to the end coincides with it. */
export function vanishes(derivative: Vec3, pieceWidth: number, degree: number): boolean {
  return norm(derivative) * pieceWidth <= degree * COINCIDENCE;
}
