import { arcLength } from '../geometry/arc-length.js';
import { ArcPiece } from '../geometry/arcs/arc-piece.js';
import { boxDiagonal, type Box } from '../geometry/box.js';
import { pointOnCurve, wholeArc, type Curve } from '../geometry/curve.js';
import { modulo } from '../geometry/parameter-range.js';
import { COINCIDENCE } from '../geometry/tolerances.js';
import { distance, type Vec3 } from '../geometry/vector.js';
import type { Edge } from '../model/topology-elements.js';
import { cached } from './cache.js';

/** The range of an edge: the stretch of its curve between the feet of its vertices. */
export class EdgeArc extends ArcPiece {
  /** `rising` if the start vertex is at `from`. On an open curve this follows the feet, whatever `same_sense` says. */
  constructor(
    curve: Curve,
    from: number,
    to: number,
    readonly rising: boolean,
  ) {
    super(curve, from, to);
  }
}

/** Feet that agree to this share of the period are one place, and the edge is a whole turn. */
const SAME_FOOT = 1e-12;

/** An open curve is meant to be closed when its ends are within this share of its size from a vertex. */
const NEARLY_CLOSED = 0.05;

export const edgeArc = cached((edge: Edge): EdgeArc => {
  const curve = edge.curve.geometry;
  const start = curve.project(edge.start.point);
  const end = edge.end === edge.start ? start : curve.project(edge.end.point);
  const { period } = curve.range;
  if (period > 0) {
    const from = edge.sameSense ? start : end;
    const width = modulo((edge.sameSense ? end : start) - from, period);
    const whole = width <= SAME_FOOT * period || width >= (1 - SAME_FOOT) * period;
    return new EdgeArc(curve, from, from + (whole ? period : width), edge.sameSense);
  }
  const agrees = edge.sameSense ? start < end : start > end;
  const mended = agrees ? undefined : rangeOnNearlyClosedCurve(edge, curve, start, end);
  const rising = start === end ? edge.sameSense : start < end;
  return mended ?? new EdgeArc(curve, Math.min(start, end), Math.max(start, end), rising);
});

/** Where a curve all but closes, a vertex at the gap belongs to either end of it, and the edge's sense says which. */
function rangeOnNearlyClosedCurve(edge: Edge, curve: Curve, start: number, end: number): EdgeArc | undefined {
  const whole = wholeArc(curve);
  if (!whole) return undefined;
  const first = pointOnCurve(curve, whole.from);
  const last = pointOnCurve(curve, whole.to);
  const near = NEARLY_CLOSED * boxDiagonal(curve.box(whole.from, whole.to));
  const gap = distance(first, last);
  const reach = edge.start === edge.end ? near : 2 * gap + COINCIDENCE;
  const atGap = (point: Vec3): boolean =>
    gap <= near && Math.max(distance(point, first), distance(point, last)) <= reach;
  const [low, high] = edge.sameSense ? [edge.start, edge.end] : [edge.end, edge.start];
  if (!atGap(low.point) && !atGap(high.point)) return undefined;
  const from = atGap(low.point) ? whole.from : edge.sameSense ? start : end;
  const to = atGap(high.point) ? whole.to : edge.sameSense ? end : start;
  return new EdgeArc(curve, from, to, edge.sameSense);
}

/** The parameter of the edge's curve that corresponds to its start or its end vertex. */
export function parameterAtEnd(edge: Edge, end: 'start' | 'end'): number {
  const { from, to, rising } = edgeArc(edge);
  return rising === (end === 'start') ? from : to;
}

export function edgeLength(edge: Edge, accuracy?: number): number {
  return arcLength(edgeArc(edge), accuracy);
}

export function edgeBox(edge: Edge): Readonly<Box> {
  return edgeArc(edge).box();
}

/** An edge from a vertex to itself that never leaves it, as some writers put at a pole. */
export function isCollapsed(edge: Edge, epsilon: number = COINCIDENCE): boolean {
  return edge.start === edge.end && boxDiagonal(edgeBox(edge)) <= 2 * epsilon;
}
