import type { KnotVector } from './knot-vector.js';

/** A range that covers no more than this share of a span has entered it through rounding alone. */
const USED_SHARE = 1e-3;

/** The indices of the spans that a range uses, at least one. With a `period` the range may pass the origin. */
export function usedSpans({ breaks }: KnotVector, period: number, from: number, to: number): number[] {
  const shift = period > 0 ? Math.floor((from - breaks[0]) / period) * period : 0;
  const shares = breaks.slice(1).map((end, span) => {
    const start = breaks[span];
    const covered = (by: number): number => Math.max(0, Math.min(end, to - by) - Math.max(start, from - by));
    return (covered(shift) + (period > 0 ? covered(shift + period) : 0)) / (end - start);
  });
  const used = [...shares.keys()].filter((span) => shares[span] > USED_SHARE);
  if (used.length > 0) return used;
  const middle = (from + to) / 2 - shift;
  return [
    Math.max(
      0,
      breaks.slice(0, -1).findLastIndex((start) => start <= middle),
    ),
  ];
}
