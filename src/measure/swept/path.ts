import { Undecidable } from '../../errors.js';
import {
  type Arc,
  CURVE_FIRST,
  CURVE_RESULT_SIZE,
  CURVE_SECOND,
  derivativeOfCurve,
  pointOnCurve,
} from '../../geometry/curve.js';
import { integrate } from '../../geometry/quadrature.js';
import { angleBetween, distance, norm, readVector, reject, scale, type Vec3 } from '../../geometry/vector.js';
import type { Directrix } from '../../model/swept-solid.js';
import { SWEEP_TOLERANCE } from './section.js';

export interface PathPoint {
  readonly point: Vec3;
  readonly tangent: Vec3;
  /** The change of the tangent per mm. */
  readonly curvature: Vec3;
  readonly speed: number;
}

/** A sharper turn than this, in radians, is a corner, where ISO 10303-42 does not define the sweep. */
const SHARPEST_TURN = 1e-3;

const result = new Float64Array(CURVE_RESULT_SIZE);

export function pathOf({ curve: { id, geometry }, from, to }: Directrix): Arc {
  const { start, end, period } = geometry.range;
  const arc = {
    curve: geometry,
    from: period > 0 ? from : Math.min(from, to),
    to: period > 0 && to <= from ? to + period : Math.max(from, to),
  };
  const slack = SWEEP_TOLERANCE.relative * (arc.to - arc.from);
  const fits = period > 0 ? arc.to - arc.from <= period + slack : arc.from >= start - slack && arc.to <= end + slack;
  if (fits && arc.to > arc.from) return arc;
  throw new Undecidable(`its start and end parameters name no stretch of the directrix #${id}`);
}

export function pathPoint({ curve }: Arc, t: number): PathPoint {
  curve.evaluate(t, 2, result);
  const velocity = readVector(result, CURVE_FIRST);
  const speed = norm(velocity);
  const tangent = scale(velocity, 1 / speed);
  const curvature = scale(reject(readVector(result, CURVE_SECOND), tangent), 1 / speed ** 2);
  return { point: readVector(result, 0), tangent, curvature, speed };
}

/** The integral over the path's length. */
export function integrateAlong(path: Arc, f: (at: PathPoint) => number): number {
  const valueAt = (t: number): number => {
    const at = pathPoint(path, t);
    return f(at) * at.speed;
  };
  return integrate(valueAt, path.curve.breaks(path.from, path.to), SWEEP_TOLERANCE);
}

export function hasCorner({ curve, from, to }: Arc): boolean {
  const turnAt = (t: number): number => angleBetween(derivativeOfCurve(curve, t, -1), derivativeOfCurve(curve, t, 1));
  return curve
    .breaks(from, to)
    .slice(1, -1)
    .some((t) => turnAt(t) > SHARPEST_TURN);
}

/** A sweep along a closed path has no end faces. */
export function endCount({ curve, from, to }: Arc, epsilon: number): number {
  return distance(pointOnCurve(curve, from), pointOnCurve(curve, to, -1)) <= epsilon ? 0 : 2;
}
