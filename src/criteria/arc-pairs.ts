import { arcLength } from '../geometry/arc-length.js';
import { overlappingPortions } from '../geometry/arcs/arc-overlap.js';
import { pieceOf, type ArcPiece } from '../geometry/arcs/arc-piece.js';
import { ArcSet } from '../geometry/arcs/arc-set.js';
import { hausdorffDistance } from '../geometry/arcs/hausdorff.js';
import { distanceToBox, type Box } from '../geometry/box.js';
import { pointOnCurve, type Arc } from '../geometry/curve.js';
import type { Location } from './location.js';
import type { Measurement } from './measurement.js';
import { explainIfBelow } from './overlap-criterion.js';

/** Whether the ends of an arc are within reach of a box, as they must be if the box holds its duplicate. */
export function endsReach({ curve, from, to }: Arc, box: Readonly<Box>, reach: number): boolean {
  return distanceToBox(pointOnCurve(curve, from), box) <= reach && distanceToBox(pointOnCurve(curve, to), box) <= reach;
}

/** The Hausdorff distance between two arcs, if it is within the threshold. */
export function duplicateDistance(a: Arc, b: Arc, threshold: number): number | undefined {
  const value = hausdorffDistance(new ArcSet([a]), new ArcSet([b]), threshold);
  return value === Infinity ? undefined : value;
}

/** A portion this near to the whole length of an arc is all of it. */
const WHOLE = 1 - 1e-6;

/** No longer than the arc. */
function roughLength(piece: ArcPiece): number {
  if (piece.capsule.spread < 1) return piece.capsule.chord;
  const [low, high] = piece.halves();
  return low.capsule.chord + high.capsule.chord;
}

/** The stretches along which two arcs run together for `threshold`, or for all of the shorter one. */
export function overlapOfArcs(
  a: Arc,
  b: Arc,
  { threshold, tolerance }: { readonly threshold: number; readonly tolerance: number },
  locate: (first: Arc, second: Arc) => Location[],
): Measurement | undefined {
  const [first, second] = [pieceOf(a), pieceOf(b)];
  const atLeast = Math.min(threshold, WHOLE * roughLength(first), WHOLE * roughLength(second));
  if (!first.mayRunWith(second, tolerance, atLeast)) return undefined;
  const portions = overlappingPortions(a, b, tolerance);
  if (portions.length === 0) return undefined;
  const limit = Math.min(threshold, WHOLE * arcLength(a), WHOLE * arcLength(b));
  const extremes = portions
    .filter(({ length }) => length >= limit)
    .map((portion) => ({ value: portion.length, locations: locate(portion.first, portion.second) }));
  if (extremes.length === 0) return undefined;
  const { value } = extremes[0];
  return { value, defect: true, extremes, details: explainIfBelow(value, threshold) };
}
