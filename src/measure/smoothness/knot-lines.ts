import { boxDiagonal } from '../../geometry/box.js';
import { curvatureVector, type CurvatureJump } from '../../geometry/curvature.js';
import { CURVE_FIRST, CURVE_RESULT_SIZE, CURVE_SECOND, type Order, type Side } from '../../geometry/curve.js';
import { boxOfControlPoints } from '../../geometry/spline/control-points.js';
import { ACROSS, DIRECTIONS, uvOf, type Direction, type Uv } from '../../geometry/surface.js';
import type { BSplineSurface } from '../../geometry/surfaces/b-spline-surface.js';
import { angleBetween, readVector, type Vec3 } from '../../geometry/vector.js';
import { cornerAngle, innerKnots } from './curve-knots.js';
import { peakAlongJoint, worstCurvatureJump } from './joint-search.js';
import { KnotCrossing } from './knot-crossing.js';

/** The line on which one parameter stays at an inner knot, which is known by its position in `breaks`. */
export interface KnotLine {
  readonly direction: Direction;
  readonly position: number;
}

/** The inner knot lines across which the derivatives of the given order may jump; of order 0, all of them. */
export function innerKnotLines(surface: BSplineSurface, order: Order): KnotLine[] {
  return DIRECTIONS.flatMap((direction) => {
    const knots = surface.knots(direction);
    return innerKnots(knots, order === 0 ? 1 : knots.degree - order + 1).map((position) => ({ direction, position }));
  });
}

const result = new Float64Array(CURVE_RESULT_SIZE);

/** A crossing curve that is smaller than this many of the shortest trusted legs runs round a pole. */
const BESIDE_POLE = 1000;

/** The sharpest turn, in radians, of the curves that cross a knot line. Nothing if it is sure to stay below `floor`. */
export function sharpestCrease(
  surface: BSplineSurface,
  { direction, position }: KnotLine,
  floor: number,
): { at: Uv; angle: number } | undefined {
  const knots = surface.knots(direction);
  const knot = knots.breaks[position];
  const before = new KnotCrossing(surface, direction, position, -1, 1);
  if (knots.multiplicity(position) < knots.degree && !before.stopsSomewhere) return undefined;
  const after = new KnotCrossing(surface, direction, position, 1, 1);
  const tangent = (crossing: KnotCrossing, t: number, side: Side): Vec3 | undefined =>
    crossing.evaluate(t, side, result) ? readVector(result, CURVE_FIRST) : undefined;
  const angleAt = (t: number, side: Side): number => {
    const arriving = tangent(before, t, side);
    const leaving = tangent(after, t, side);
    if (arriving && leaving) return angleBetween(arriving, leaving);
    const curve = surface.isoCurve(direction, t);
    const size = boxDiagonal(boxOfControlPoints(curve.points));
    return size < BESIDE_POLE * Math.max(before.shortestLeg, after.shortestLeg)
      ? NaN
      : (cornerAngle(curve, knot) ?? NaN);
  };
  const { t, value } = peakAlongJoint(surface.knots(ACROSS[direction]), angleAt, floor);
  return value >= 0 ? { at: uvOf(direction, knot, t), angle: value } : undefined;
}

export function curvatureJumpAcross(
  surface: BSplineSurface,
  { direction, position }: KnotLine,
  flatRadius: number,
  floors: CurvatureJump,
): { at: Uv; jump: CurvatureJump } {
  const before = new KnotCrossing(surface, direction, position, -1, 2);
  const after = new KnotCrossing(surface, direction, position, 1, 2);
  const curvature = (crossing: KnotCrossing, t: number, side: Side): Vec3 | undefined =>
    crossing.evaluate(t, side, result)
      ? curvatureVector(readVector(result, CURVE_FIRST), readVector(result, CURVE_SECOND))
      : undefined;
  const curvatures = (t: number, side: Side): [Vec3, Vec3] | undefined => {
    const first = curvature(before, t, side);
    const second = curvature(after, t, side);
    return first && second && [first, second];
  };
  const { t, jump } = worstCurvatureJump(surface.knots(ACROSS[direction]), curvatures, flatRadius, floors);
  return { at: uvOf(direction, surface.knots(direction).breaks[position], t), jump };
}
