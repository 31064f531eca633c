import { borrow, Numbers } from './numbers';
import { FULL_TURN } from './tolerances';

/** Relative differences below this come from rounding. */
const ROUNDING: f64 = 1e-14;

@unmanaged
export class ParameterRange {
  /** The ends are infinite where the geometry is unbounded. `period` is their difference if it closes, else 0. */
  constructor(
    readonly start: f64,
    readonly end: f64,
    readonly period: f64,
  ) {}

  get width(): f64 {
    return this.end - this.start;
  }

  /** The same place within the range if that is closed, else the nearest parameter of the range. */
  fit(t: f64): f64 {
    if (t >= this.start && t <= this.end) return t;
    return this.period > 0 ? this.start + modulo(t - this.start, this.period) : clamp(t, this.start, this.end);
  }

  /** A step to one side that outweighs the rounding of a shifted parameter, and nothing more. */
  @inline
  sideStep(side: i32): f64 {
    return side === 0 ? 0 : f64(side) * ROUNDING * Math.max(Math.abs(this.start), Math.abs(this.end));
  }

  /** What to subtract from `t` to bring it into a closed range. At the ends `side` (0 for neither) picks the turn. */
  @inline
  turnOffset(t: f64, side: i32): f64 {
    if (this.period === 0) return 0;
    const probe = t + this.sideStep(side);
    if (probe >= this.start && probe <= this.end) return 0;
    return Math.floor((probe - this.start) / this.period) * this.period;
  }
}

export const UNBOUNDED = new ParameterRange(-Infinity, Infinity, 0);
export const ANGULAR = new ParameterRange(0, FULL_TURN, FULL_TURN);

export function clamp(value: f64, low: f64, high: f64): f64 {
  return value < low ? low : value > high ? high : value;
}

/** The remainder in [0, period), for negative values too. */
export function modulo(value: f64, period: f64): f64 {
  const remainder = value - Math.floor(value / period) * period;
  return remainder < period && remainder > 0 ? remainder : 0;
}

/** `t` moved by whole periods to lie as near to `reference` as it can. A period of 0 leaves it alone. */
export function nearestTurn(t: f64, reference: f64, period: f64): f64 {
  return period > 0 ? t + Math.round((reference - t) / period) * period : t;
}

/** The angle of (x, y) in [0, 2 pi). */
export function polarAngle(x: f64, y: f64): f64 {
  const angle = Math.atan2(y, x);
  return angle >= 0 ? angle : modulo(angle, FULL_TURN);
}

/** A borrowed list of just the two ends of a stretch. */
export function endsOf(from: f64, to: f64): Numbers {
  const breaks = borrow();
  breaks.push(from);
  breaks.push(to);
  return breaks;
}

/** Cuts a stretch into equal steps no longer than `longest`, ends included. The list is borrowed. */
export function evenBreaks(from: f64, to: f64, longest: f64): Numbers {
  const count = Math.max(1, Math.ceil((to - from) / longest - ROUNDING));
  const breaks = borrow();
  breaks.push(from);
  for (let i: f64 = 1; i < count; i++) breaks.push(from + ((to - from) * i) / count);
  breaks.push(to);
  return breaks;
}

/** A borrowed list of a stretch's ends and the rising `marks` strictly inside it; on a closed range, of every turn. */
export function breaksBetween(marks: Numbers, period: f64, from: f64, to: f64): Numbers {
  const next = intervalOf(marks, from) + 1;
  if (marks[next - 1] <= from && to <= marks[next]) return endsOf(from, to);
  const slack = ROUNDING * Math.max(Math.abs(from), Math.abs(to));
  const breaks = borrow();
  breaks.push(from);
  const lastTurn: f64 = period > 0 ? Math.floor((to - marks[0]) / period) : 0;
  for (let turn: f64 = period > 0 ? Math.floor((from - marks[0]) / period) : 0; turn <= lastTurn; turn++) {
    const shift = turn * period;
    for (let i = intervalOf(marks, from - shift); i < marks.length; i++) {
      const mark = marks[i] + shift;
      if (mark >= to - slack) break;
      if (mark > breaks.last + slack) breaks.push(mark);
    }
  }
  breaks.push(to);
  return breaks;
}

/** The i for which marks[i] <= t < marks[i + 1]; the first or last interval for a `t` outside them all. */
export function intervalOf(marks: Numbers, t: f64): i32 {
  let low = 0;
  let high = marks.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (marks[middle] <= t) low = middle;
    else high = middle;
  }
  return low;
}
