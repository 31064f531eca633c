import { pointOnCurve, type Arc, type Curve } from '../curve.js';
import { Line } from '../curves/line.js';
import { untrimmedArc } from '../curves/trimmed-curve.js';
import { maximizePiecewise } from '../scalar-search.js';
import { NEGLIGIBLE_DISTANCE } from '../tolerances.js';
import type { ArcSet, ArcSetFoot } from './arc-set.js';

/** The point of one set of arcs that is furthest from another, with its foot there. */
export interface FurthestPoint {
  readonly index: number;
  readonly t: number;
  readonly foot: ArcSetFoot;
}

/** How many samples resolve the peaks of a smooth function on one piece of a curve. */
export function samplesPerPiece(curve: Curve): number {
  return 2 * curve.degree + 3;
}

/** Ends and middle first, then irregular fractions that no symmetry hides a difference from. */
const PROBES = [0, 1, 0.5, 0.29, 0.83];

/** The Hausdorff distance between two sets of arcs; Infinity as soon as it is known to exceed `limit`. */
export function hausdorffDistance(a: ArcSet, b: ArcSet, limit: number = Infinity): number {
  if (probeStrays(a, b, limit) || probeStrays(b, a, limit)) return Infinity;
  const there = furthestPoint(a, b).foot.distance;
  const value = there > limit ? there : Math.max(there, furthestPoint(b, a).foot.distance);
  return value > limit ? Infinity : value;
}

function probeStrays(source: ArcSet, target: ArcSet, limit: number): boolean {
  return source.arcs.some(({ curve, from, to }) =>
    PROBES.some((fraction) => target.distanceTo(pointOnCurve(curve, from + fraction * (to - from))) > limit),
  );
}

/** The directed Hausdorff distance from `source`, which is not empty, to `target`. Below `floor` it is rough. */
export function furthestPoint(source: ArcSet, target: ArcSet, floor: number = 0): FurthestPoint {
  let best = { index: 0, t: source.arcs[0].from, value: -Infinity };
  source.arcs.forEach((arc, index) => {
    const { curve, from, to } = arc;
    // The distance to one segment is convex along another, so it peaks at an end.
    const samples =
      isStraight(arc) && target.arcs.length === 1 && isStraight(target.arcs[0]) ? 2 : samplesPerPiece(curve);
    const peak = maximizePiecewise(
      (t, side) => target.distanceTo(pointOnCurve(curve, t, side)),
      curve.breaks(from, to),
      {
        samples,
        floor: Math.max(floor, best.value),
        noise: NEGLIGIBLE_DISTANCE,
      },
    );
    if (peak.value > best.value) best = { index, ...peak };
  });
  const { index, t } = best;
  return { index, t, foot: target.nearest(pointOnCurve(source.arcs[index].curve, t)) };
}

function isStraight(arc: Arc): boolean {
  return untrimmedArc(arc).curve instanceof Line;
}
