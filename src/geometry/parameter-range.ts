import { FULL_TURN } from './tolerances.js';

export interface ParameterRange {
  /** Infinite where the geometry is unbounded. */
  readonly start: number;
  readonly end: number;
  /** `end - start` where the geometry closes on itself, else 0. */
  readonly period: number;
}

export function openRange(start: number, end: number): ParameterRange {
  return { start, end, period: 0 };
}

export function closedRange(start: number, end: number): ParameterRange {
  return { start, end, period: end - start };
}

export const UNBOUNDED = openRange(-Infinity, Infinity);
export const ANGULAR = closedRange(0, FULL_TURN);

export function clamp(value: number, low: number, high: number): number {
  return value < low ? low : value > high ? high : value;
}

/** The remainder in [0, period), for negative values too. */
export function modulo(value: number, period: number): number {
  const remainder = value - Math.floor(value / period) * period;
  return remainder < period && remainder > 0 ? remainder : 0;
}

/** The same place within the range if that is closed, else the nearest parameter of the range. */
export function intoRange({ start, end, period }: ParameterRange, t: number): number {
  if (t >= start && t <= end) return t;
  return period > 0 ? start + modulo(t - start, period) : clamp(t, start, end);
}

/** `t` moved by whole periods to lie as near to `reference` as it can. A period of 0 leaves it alone. */
export function nearestTurn(t: number, reference: number, period: number): number {
  return period > 0 ? t + Math.round((reference - t) / period) * period : t;
}

/** The angle of (x, y) in [0, 2 pi). */
export function polarAngle(x: number, y: number): number {
  const angle = Math.atan2(y, x);
  return angle >= 0 ? angle : modulo(angle, FULL_TURN);
}

/** Cuts a stretch into equal steps no longer than `longest`, ends included. */
export function evenBreaks(from: number, to: number, longest: number): number[] {
  const count = Math.max(1, Math.ceil((to - from) / longest - ROUNDING));
  const breaks = [from];
  for (let i = 1; i < count; i++) breaks.push(from + ((to - from) * i) / count);
  breaks.push(to);
  return breaks;
}

/** Relative differences below this come from rounding. */
const ROUNDING = 1e-14;

/** The ends of a stretch with the rising `marks` that lie strictly inside it; on a closed range, of every turn. */
export function breaksBetween(marks: ArrayLike<number>, period: number, from: number, to: number): number[] {
  const slack = ROUNDING * Math.max(Math.abs(from), Math.abs(to));
  const last = intervalOf(marks, from) + 1;
  if (marks[last - 1] <= from && to <= marks[last]) return [from, to];
  const breaks = [from];
  const firstTurn = period > 0 ? Math.floor((from - marks[0]) / period) : 0;
  const lastTurn = period > 0 ? Math.floor((to - marks[0]) / period) : 0;
  for (let turn = firstTurn; turn <= lastTurn; turn++) {
    const shift = turn * period;
    for (let i = intervalOf(marks, from - shift); i < marks.length; i++) {
      const mark = marks[i] + shift;
      if (mark >= to - slack) break;
      if (mark > breaks[breaks.length - 1] + slack) breaks.push(mark);
    }
  }
  breaks.push(to);
  return breaks;
}

/** The i for which marks[i] <= t < marks[i + 1]; the first or last interval for a `t` outside them all. */
export function intervalOf(marks: ArrayLike<number>, t: number): number {
  let low = 0;
  let high = marks.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (marks[middle] <= t) low = middle;
    else high = middle;
  }
  return low;
}

/** A step to one side of `t` that outweighs the rounding of a shifted parameter, and nothing more. */
export function sideStep({ start, end }: ParameterRange, side: number): number {
  return side * ROUNDING * Math.max(Math.abs(start), Math.abs(end));
}

/** What to subtract from `t` to bring it into a closed range. At the ends `side` (0 for neither) picks the turn. */
export function turnOffset(range: ParameterRange, t: number, side: number): number {
  if (range.period === 0) return 0;
  const probe = t + sideStep(range, side);
  if (probe >= range.start && probe <= range.end) return 0;
  return Math.floor((probe - range.start) / range.period) * range.period;
}
