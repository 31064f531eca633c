import { curvatureJump, curvatureVector, FLAT_AGAINST_CURVED, type CurvatureJump } from '../../geometry/curvature.js';
import { pointOnCurve, type Curve, type Side } from '../../geometry/curve.js';
import { IsoCurve } from '../../geometry/curves/iso-curve.js';
import { oneSidedTangent, vanishes } from '../../geometry/one-sided-tangent.js';
import {
  ACROSS,
  SU,
  SURFACE_RESULT_SIZE,
  SUU,
  SV,
  SVV,
  uvOf,
  type Direction,
  type Surface,
} from '../../geometry/surface.js';
import { DEGREES_PER_RADIAN, NEGLIGIBLE_DISTANCE } from '../../geometry/tolerances.js';
import { angleBetween, distance, normalize, readVector, reject, type Vec3 } from '../../geometry/vector.js';
import type { TransitionCode } from '../../model/geometry-elements.js';
import { oneSidedCurvature } from './curve-knots.js';
import { peakAlongJoint, worstCurvatureJump, type JointLine } from './joint-search.js';

/** In mm and degrees. */
export type TransitionTolerances = Readonly<
  Record<
    'angle_tolerance' | 'curvature_ratio_tolerance' | 'distance_tolerance' | 'flat_curvature_radius_tolerance',
    number
  >
>;

/** A difference that equals its tolerance passes, even if rounding has made it this much larger. */
const ROUNDING = 1e-10;

function exceeds(value: number, tolerance: number): boolean {
  return value > tolerance + ROUNDING;
}

function curvatureBreaks([angle, ratio]: CurvatureJump, tolerances: TransitionTolerances): boolean {
  return (
    ratio === FLAT_AGAINST_CURVED ||
    exceeds(ratio, tolerances.curvature_ratio_tolerance) ||
    exceeds(angle * DEGREES_PER_RADIAN, tolerances.angle_tolerance)
  );
}

/** Whether the end of one curve and the start of another belie their code. `discontinuous` is belied by meeting. */
export function curveJointFails(
  before: Curve,
  after: Curve,
  code: TransitionCode,
  tolerances: TransitionTolerances,
): boolean {
  const end = before.range.end;
  const start = after.range.start;
  const gap = distance(pointOnCurve(before, end, -1), pointOnCurve(after, start, 1));
  const apart = exceeds(gap, tolerances.distance_tolerance);
  if (code === 'discontinuous') return !apart;
  if (apart || code === 'continuous') return apart;
  const arriving = oneSidedTangent(before, end, -1);
  const leaving = oneSidedTangent(after, start, 1);
  if (!arriving || !leaving) return false;
  if (exceeds(angleBetween(arriving, leaving) * DEGREES_PER_RADIAN, tolerances.angle_tolerance)) return true;
  if (code === 'cont_same_gradient') return false;
  const first = oneSidedCurvature(before, end, -1, end - before.range.start);
  const second = oneSidedCurvature(after, start, 1, after.range.end - start);
  if (!first || !second) return false;
  return curvatureBreaks(curvatureJump(first, second, tolerances.flat_curvature_radius_tolerance), tolerances);
}

const result = new Float64Array(SURFACE_RESULT_SIZE);

interface Crossing {
  readonly along: Vec3;
  readonly tangent: Vec3;
  readonly curvature: Vec3;
}

/** The side of a patch at the low (-1) or the high (1) end of one direction. */
class PatchSide implements JointLine {
  readonly curve: IsoCurve;
  readonly breaks: readonly number[];
  readonly degree: number;

  constructor(
    private readonly patch: Surface,
    private readonly direction: Direction,
    private readonly end: Side,
  ) {
    const { start, end: last } = patch[direction];
    this.curve = new IsoCurve(patch, ACROSS[direction], end < 0 ? start : last);
    this.breaks = this.curve.breaks(this.curve.range.start, this.curve.range.end);
    this.degree = this.curve.degree;
  }

  /** Nothing at a pole. */
  crossing(t: number, side?: Side): Crossing | undefined {
    const { patch, direction, curve } = this;
    const { u, v } = uvOf(direction, curve.fixed, t);
    const inward = this.end < 0 ? 1 : -1;
    patch.evaluate(u, v, 2, result, direction === 'u' ? inward : side, direction === 'u' ? side : inward);
    const [along, tangent, second] = (direction === 'u' ? [SV, SU, SUU] : [SU, SV, SVV]).map((at) =>
      readVector(result, at),
    );
    const stops = (derivative: Vec3, of: Direction): boolean =>
      vanishes(derivative, patch[of].end - patch[of].start, patch.degree(of));
    if (stops(tangent, direction) || stops(along, ACROSS[direction])) return undefined;
    return { along, tangent, curvature: curvatureVector(tangent, second) };
  }
}

/** A place on one side at which the other is too far away. */
function openPlace(own: PatchSide, other: PatchSide, tolerance: number): Vec3 | undefined {
  const gapAt = (t: number, side: Side): number => {
    const point = pointOnCurve(own.curve, t, side);
    return distance(point, pointOnCurve(other.curve, other.curve.project(point)));
  };
  const { t, value } = peakAlongJoint(own, gapAt, tolerance, NEGLIGIBLE_DISTANCE);
  return exceeds(value, tolerance) ? pointOnCurve(own.curve, t) : undefined;
}

/** A place on one side at which the other turns or bends away more than the code allows. */
function roughPlace(
  own: PatchSide,
  other: PatchSide,
  code: TransitionCode,
  tolerances: TransitionTolerances,
): Vec3 | undefined {
  const crossings = (t: number, side: Side): [Crossing, Crossing] | undefined => {
    const here = own.crossing(t, side);
    const there = other.crossing(other.curve.project(pointOnCurve(own.curve, t, side)));
    return here && there && [here, there];
  };
  const turnAt = (t: number, side: Side): number => {
    const tangents = crossings(t, side)?.map(({ tangent, along }) => reject(tangent, normalize(along)));
    return tangents ? angleBetween(tangents[0], tangents[1]) : NaN;
  };
  const angleFloor = tolerances.angle_tolerance / DEGREES_PER_RADIAN;
  const turn = peakAlongJoint(own, turnAt, angleFloor);
  if (exceeds(turn.value * DEGREES_PER_RADIAN, tolerances.angle_tolerance)) return pointOnCurve(own.curve, turn.t);
  if (code === 'cont_same_gradient') return undefined;
  const curvatures = (t: number, side: Side): [Vec3, Vec3] | undefined => {
    const pair = crossings(t, side);
    return pair && [pair[0].curvature, pair[1].curvature];
  };
  const floors: CurvatureJump = [angleFloor, tolerances.curvature_ratio_tolerance];
  const { t, jump } = worstCurvatureJump(own, curvatures, tolerances.flat_curvature_radius_tolerance, floors);
  return curvatureBreaks(jump, tolerances) ? pointOnCurve(own.curve, t) : undefined;
}

/** Where the high side of one patch and the low side of another belie their code, as for `curveJointFails`. */
export function surfaceJointFault(
  before: Surface,
  after: Surface,
  direction: Direction,
  code: TransitionCode,
  tolerances: TransitionTolerances,
): Vec3 | undefined {
  const high = new PatchSide(before, direction, 1);
  const low = new PatchSide(after, direction, -1);
  const tolerance = tolerances.distance_tolerance;
  const gap = openPlace(high, low, tolerance) ?? openPlace(low, high, tolerance);
  if (code === 'discontinuous') {
    const start = pointOnCurve(high.curve, high.breaks[0]);
    const reach = peakAlongJoint(high, (t) => distance(start, pointOnCurve(high.curve, t)), tolerance);
    return !gap && reach.value > tolerance ? start : undefined;
  }
  if (gap || code === 'continuous') return gap;
  return roughPlace(high, low, code, tolerances) ?? roughPlace(low, high, code, tolerances);
}
