import { pointOnCurve } from '../../geometry/curve.js';
import { principalCurvatures, type PrincipalCurvatures } from '../../geometry/curvature.js';
import type { Peak } from '../../geometry/scalar-search.js';
import { DEGREES_PER_RADIAN } from '../../geometry/tolerances.js';
import { angleBetween } from '../../geometry/vector.js';
import { edgeArc } from '../edge-arc.js';
import type { SharedEdge } from '../topology/shared-edges.js';
import { FaceSide } from './face-side.js';
import { meetUniformly } from './uniformity.js';
import { worstPoint, type FootFunction } from './worst-point.js';

/** Differences below this, in degrees or as a ratio, are rounding. */
const NOISE = 1e-9;

function sidesOf({ edge, first, second }: SharedEdge): [FaceSide, FaceSide] {
  return [new FaceSide(edge, first), new FaceSide(edge, second)];
}

/** Nothing if the function is nowhere defined, as on an edge that lies at an apex. */
function peakOf(
  { edge }: SharedEdge,
  sides: readonly FaceSide[],
  compared: 'normals' | 'curvatures',
  f: FootFunction,
  floor: number,
): Peak | undefined {
  const arc = edgeArc(edge);
  const surfaces = sides.map(({ surface }) => surface);
  if (meetUniformly(arc, surfaces, compared)) {
    const t = (arc.from + arc.to) / 2;
    const point = pointOnCurve(arc.curve, t);
    const value = f(
      surfaces.map((surface) => surface.project(point)),
      t,
      1,
    );
    if (!Number.isNaN(value)) return { t, value };
  }
  const { t, value } = worstPoint(edge, surfaces, f, { floor, noise: NOISE });
  return value === -Infinity ? undefined : { t, value };
}

/** The largest angle, in degrees, between the normals of two faces along their edge. */
export function sharpestCrease(shared: SharedEdge, screen: number): Peak | undefined {
  const sides = sidesOf(shared);
  const angle: FootFunction = (feet, t, side) => {
    const first = sides[0].normalAt(feet[0], t, side, 1);
    const second = sides[1].normalAt(feet[1], t, side, 1);
    return first && second ? angleBetween(first, second) * DEGREES_PER_RADIAN : NaN;
  };
  return peakOf(shared, sides, 'normals', angle, screen);
}

export interface JumpAcrossEdge {
  /** Between the directions of the larger curvature, in degrees. */
  readonly angle: Peak;
  readonly ratio: Peak;
  /** Whether somewhere a flat direction meets a curved one. */
  readonly flatMeetsCurved: boolean;
}

/** The ratio for flat against curved, and for opposite signs. */
const LARGEST_RATIO = 2;
/** Stands for flat against curved during the search, in which it must outrank every true ratio. */
const FLAT_MEETS_CURVED = LARGEST_RATIO + 1;
/** Radii that agree to this share are not parted by the limit of flatness. */
const SAME_RADIUS = 1e-3;
/** Curvatures that agree to this share single out no direction. */
const UMBILIC = 1e-2;

/** The largest jumps in the direction and in the size of the principal curvatures across an edge. */
export function curvatureJumpAcross(shared: SharedEdge, flatRadius: number): JumpAcrossEdge | undefined {
  const sides = sidesOf(shared);
  const isFlat = (curvature: number): boolean => Math.abs(curvature) * flatRadius < 1;
  const search = (compare: (a: PrincipalCurvatures, b: PrincipalCurvatures) => number): Peak | undefined => {
    const jump: FootFunction = (feet, t, side) => {
      const first = sides[0].normalAt(feet[0], t, side, 2);
      const second = sides[1].normalAt(feet[1], t, side, 2);
      if (!first || !second) return NaN;
      return compare(
        principalCurvatures(sides[0].derivatives, first),
        principalCurvatures(sides[1].derivatives, second),
      );
    };
    return peakOf(shared, sides, 'curvatures', jump, 0);
  };
  const ratioOf = (a: number, b: number): number => {
    if (isFlat(a) && isFlat(b)) return 0;
    const ratio = relativeChange(a, b);
    return isFlat(a) === isFlat(b) ? ratio : ratio <= SAME_RADIUS ? 0 : FLAT_MEETS_CURVED;
  };
  const hasDirections = ({ larger, smaller }: PrincipalCurvatures): boolean =>
    !(isFlat(larger) && isFlat(smaller)) && relativeChange(larger, smaller) > UMBILIC;
  const ratio = search((a, b) => Math.max(ratioOf(a.larger, b.larger), ratioOf(a.smaller, b.smaller)));
  const angle = search((a, b) => {
    if (!hasDirections(a) || !hasDirections(b)) return 0;
    const between = angleBetween(a.direction, b.direction);
    return Math.min(between, Math.PI - between) * DEGREES_PER_RADIAN;
  });
  if (!ratio || !angle) return undefined;
  const flatMeetsCurved = ratio.value === FLAT_MEETS_CURVED;
  return { angle, ratio: { t: ratio.t, value: Math.min(ratio.value, LARGEST_RATIO) }, flatMeetsCurved };
}

/** The same for two curvatures as for their radii. */
function relativeChange(a: number, b: number): number {
  return (2 * Math.abs(a - b)) / (Math.abs(a) + Math.abs(b));
}

/** Of two pairs of faces on one edge, the larger of each measure. */
export function worseJump(a: JumpAcrossEdge, b: JumpAcrossEdge): JumpAcrossEdge {
  return {
    angle: b.angle.value > a.angle.value ? b.angle : a.angle,
    ratio: b.ratio.value > a.ratio.value ? b.ratio : a.ratio,
    flatMeetsCurved: a.flatMeetsCurved || b.flatMeetsCurved,
  };
}
