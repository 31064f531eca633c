import type { Side } from './curve.js';
import type { ParameterRange } from './parameter-range.js';

/** As a share of the piece, this balances truncation against rounding in a three-point difference: about 1e-9 each. */
const STEP = 2e-5;

/** How far to look for the ends of the smooth piece, where the range does not limit it. */
const UNBOUNDED_WINDOW = 1;

/** A signed step from `t` such that two of them stay within the smooth piece that holds it. */
export function differenceStep(
  range: ParameterRange,
  breaks: (from: number, to: number) => number[],
  t: number,
  side: Side | undefined,
): number {
  const width = range.end - range.start;
  const window = Number.isFinite(width) ? width / 8 : UNBOUNDED_WINDOW;
  const [low, high] = range.period > 0 ? [-Infinity, Infinity] : [range.start, range.end];
  const ahead = t < high ? breaks(t, Math.min(high, t + window))[1] - t : 0;
  const before = t > low ? breaks(Math.max(low, t - window), t) : [t, t];
  const behind = t - before[before.length - 2];
  const step = STEP * (ahead + behind);
  const roomOnSide = side === 1 ? ahead : behind;
  const forward = side !== undefined && roomOnSide > 2 * step ? side === 1 : ahead >= behind;
  return forward ? step : -step;
}

/** The derivative at the first of three values that stand `step` apart. */
export function oneSidedDerivative(first: number, second: number, third: number, step: number): number {
  return (4 * second - 3 * first - third) / (2 * step);
}
