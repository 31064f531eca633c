import { arcLength } from '../arc-length.js';
import { pointOnCurve, type Arc } from '../curve.js';
import { ArcSet } from './arc-set.js';
import { stretchesWithin } from './stretches-within.js';

/** A connected stretch along which two arcs run together, as it lies on each. */
export interface OverlappingPortion {
  readonly first: Arc;
  readonly second: Arc;
  /** The longer of the two. */
  readonly length: number;
}

/** Where two arcs keep within `reach` of each other, longest first. */
export function overlappingPortions(a: Arc, b: Arc, reach: number): OverlappingPortion[] {
  const onA = stretchesWithin(a, b, reach);
  const onB = onA.length > 0 ? stretchesWithin(b, a, reach) : [];
  if (onB.length === 0) return [];
  const partnersOfA = partners(onA, onB);
  const pairs = onA.map((first, i) => ({ first, second: onB[partnersOfA[i]] }));
  // An arc that doubles back has two stretches against one of the other.
  partners(onB, onA).forEach((partner, i) => {
    if (partnersOfA[partner] !== i) pairs.push({ first: onA[partner], second: onB[i] });
  });
  return pairs
    .map((pair) => ({ ...pair, length: Math.max(arcLength(pair.first), arcLength(pair.second)) }))
    .sort((p, q) => q.length - p.length);
}

/** For each stretch, the index of the candidate that is nearest to its middle. */
function partners(stretches: readonly Arc[], candidates: readonly Arc[]): number[] {
  const set = new ArcSet(candidates);
  return stretches.map(({ curve, from, to }) => set.nearest(pointOnCurve(curve, (from + to) / 2)).index);
}
