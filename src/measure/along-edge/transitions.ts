import { principalCurvatures, type PrincipalCurvatures } from '../../geometry/curvature.js';
import type { Peak } from '../../geometry/scalar-search.js';
import { DEGREES_PER_RADIAN } from '../../geometry/tolerances.js';
import { angleBetween } from '../../geometry/vector.js';
import type { Edge } from '../../model/topology-elements.js';
import { cached } from '../cache.js';
import { edgeArc } from '../edge-arc.js';
import type { EdgeUse } from '../topology/edge-uses.js';
import type { SharedEdge } from '../topology/shared-edges.js';
import { meetUniformly, peaksAlongJoint, type Comparison } from './joint.js';

const STRAIGHT_ANGLE = 180;
const RIGHT_ANGLE = 90;

const creaseAngle: Comparison = (first, second) => [angleBetween(first.normal, second.normal) * DEGREES_PER_RADIAN];

/** The largest angle, in degrees, between the normals of two faces along their edge. */
export function sharpestCrease(shared: SharedEdge): Peak | undefined {
  const search = (): Peak | undefined =>
    peaksAlongJoint(shared, creaseAngle, { order: 1, ceilings: [STRAIGHT_ANGLE] })?.[0];
  // What costs one evaluation is not worth the room to keep it.
  const [first, second] = [shared.first.face.surface.geometry, shared.second.face.surface.geometry];
  if (meetUniformly(edgeArc(shared.edge), first, second, 1)) return search();
  const known = latestCrease(shared.edge);
  if (known.first !== shared.first || known.second !== shared.second) {
    known.peak = search();
    known.first = shared.first;
    known.second = shared.second;
  }
  return known.peak;
}

/** Nearly every edge has one pair of faces, so only the latest is kept. */
const latestCrease = cached((_edge: Edge): { first?: EdgeUse; second?: EdgeUse; peak?: Peak } => ({
  first: undefined,
  second: undefined,
  peak: undefined,
}));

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
  const isFlat = (curvature: number): boolean => Math.abs(curvature) * flatRadius < 1;
  const ratioOf = (a: number, b: number): number => {
    if (isFlat(a) && isFlat(b)) return 0;
    const ratio = relativeChange(a, b);
    return isFlat(a) === isFlat(b) ? ratio : ratio <= SAME_RADIUS ? 0 : FLAT_MEETS_CURVED;
  };
  const hasDirections = ({ larger, smaller }: PrincipalCurvatures): boolean =>
    !(isFlat(larger) && isFlat(smaller)) && relativeChange(larger, smaller) > UMBILIC;
  const jump: Comparison = (first, second) => {
    const a = principalCurvatures(first.derivatives, first.normal);
    const b = principalCurvatures(second.derivatives, second.normal);
    const between = hasDirections(a) && hasDirections(b) ? angleBetween(a.direction, b.direction) : 0;
    return [
      Math.max(ratioOf(a.larger, b.larger), ratioOf(a.smaller, b.smaller)),
      Math.min(between, Math.PI - between) * DEGREES_PER_RADIAN,
    ];
  };
  const search = { order: 2, ceilings: [FLAT_MEETS_CURVED, RIGHT_ANGLE] } as const;
  const [ratio, angle] = peaksAlongJoint(shared, jump, search) ?? [];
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
