import { ArcSet } from '../../geometry/arcs/arc-set.js';
import { furthestPoint, samplesPerPiece } from '../../geometry/arcs/hausdorff.js';
import { pointOnCurve, type Arc } from '../../geometry/curve.js';
import { breaksBetween } from '../../geometry/parameter-range.js';
import { maximizePiecewise } from '../../geometry/scalar-search.js';
import { NEGLIGIBLE_DISTANCE } from '../../geometry/tolerances.js';
import { distance } from '../../geometry/vector.js';
import type { Edge, Pcurve } from '../../model/topology-elements.js';
import { imageArcs } from './pcurve-range.js';

export interface PcurveGap {
  readonly distance: number;
  /** The parameters of the two pcurves at which it is reached. */
  readonly first: number;
  readonly second: number;
}

/** The Hausdorff distance between the images of two pcurves of an edge; nothing if it is clearly below `screen`. */
export function pcurveGap(edge: Edge, first: Pcurve, second: Pcurve, screen: number): PcurveGap | undefined {
  const a = new ArcSet(imageArcs(edge, first.image));
  const b = new ArcSet(imageArcs(edge, second.image));
  if (screen > 0 && a.arcs.length === 1 && b.arcs.length === 1 && keepInStep(a.arcs[0], b.arcs[0], screen))
    return undefined;
  const there = furthestPoint(a, b, screen);
  const back = furthestPoint(b, a, screen);
  return there.foot.distance >= back.foot.distance
    ? { distance: there.foot.distance, first: there.t, second: there.foot.t }
    : { distance: back.foot.distance, first: back.foot.t, second: back.t };
}

/** Whether points at equal shares of the two ranges stay closer than `limit`, which bounds the distance. */
function keepInStep(a: Arc, b: Arc, limit: number): boolean {
  if (a.from === a.to || b.from === b.to) return false;
  const apart = (share: number): number =>
    distance(
      pointOnCurve(a.curve, a.from + share * (a.to - a.from)),
      pointOnCurve(b.curve, b.from + share * (b.to - b.from)),
    );
  if (apart(1 / 3) >= limit) return false;
  const shares = ({ curve, from, to }: Arc): number[] => curve.breaks(from, to).map((t) => (t - from) / (to - from));
  const breaks = breaksBetween(
    [...shares(a), ...shares(b)].sort((p, q) => p - q),
    0,
    0,
    1,
  );
  const samples = Math.max(samplesPerPiece(a.curve), samplesPerPiece(b.curve)) >> 1;
  return maximizePiecewise(apart, breaks, { samples, floor: limit, noise: NEGLIGIBLE_DISTANCE }).value < limit;
}
