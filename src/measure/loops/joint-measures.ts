import { Undecidable } from '../../errors.js';
import { pointOnCurve } from '../../geometry/curve.js';
import { oneSidedTangent } from '../../geometry/one-sided-tangent.js';
import { DEGREES_PER_RADIAN } from '../../geometry/tolerances.js';
import { angleBetween, distance, scale, type Vec3 } from '../../geometry/vector.js';
import type { OrientedEdge } from '../../model/topology-elements.js';
import { edgeArc } from '../edge-arc.js';
import { endVertex, startVertex, type Joint } from '../topology/joints.js';

type End = 'start' | 'end';

function isAtLowEnd({ edge, orientation }: OrientedEdge, end: End): boolean {
  return (edgeArc(edge).rising === orientation) === (end === 'start');
}

/** The point of its curve at which an oriented edge starts or ends. */
export function curvePointAt(use: OrientedEdge, end: End): Vec3 {
  const { curve, from, to } = edgeArc(use.edge);
  return isAtLowEnd(use, end) ? pointOnCurve(curve, from, 1) : pointOnCurve(curve, to, -1);
}

export function gapAtJoint({ arriving, leaving }: Joint): number {
  return distance(curvePointAt(arriving, 'end'), curvePointAt(leaving, 'start'));
}

function travelAt(use: OrientedEdge, end: End): Vec3 {
  const { curve, from, to } = edgeArc(use.edge);
  const tangent = isAtLowEnd(use, end) ? oneSidedTangent(curve, from, 1) : oneSidedTangent(curve, to, -1);
  if (!tangent) throw new Undecidable(`its edge #${use.edge.id} has no direction at a vertex`);
  return scale(tangent, use.edge.sameSense === use.orientation ? 1 : -1);
}

/** By how many degrees the loop turns: 0 where it is smooth, 180 at a cusp. Nothing where a seam turns back. */
export function turnAtJoint({ arriving, leaving }: Joint, epsilon: number): number | undefined {
  if (arriving.edge === leaving.edge && arriving.orientation !== leaving.orientation) return undefined;
  if (distance(endVertex(arriving).point, startVertex(leaving).point) > epsilon) {
    throw new Undecidable(`the loop is open after its edge #${arriving.edge.id}`);
  }
  return angleBetween(travelAt(arriving, 'end'), travelAt(leaving, 'start')) * DEGREES_PER_RADIAN;
}
