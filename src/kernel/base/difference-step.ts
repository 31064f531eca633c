import { Direction } from './direction';
import { giveBack, Numbers } from './numbers';
import { ParameterRange } from './parameter-range';
import { Vec3 } from './vector';

/** As a share of the piece, this balances truncation against rounding in a three-point difference: about 1e-9 each. */
const STEP: f64 = 2e-5;

/** How far to look for the ends of the smooth piece, where the range does not limit it. */
const UNBOUNDED_WINDOW: f64 = 1;

/** A curve, or one direction of a surface. */
export interface Piecewise {
  breaksIn(direction: Direction, from: f64, to: f64): Numbers;
}

/** A signed step from `t` such that two of them stay within the smooth piece that holds it. */
export function differenceStep(shape: Piecewise, direction: Direction, range: ParameterRange, t: f64, side: i32): f64 {
  const window = isFinite(range.width) ? range.width / 8 : UNBOUNDED_WINDOW;
  const low = range.period > 0 ? -Infinity : range.start;
  const high = range.period > 0 ? Infinity : range.end;
  let ahead: f64 = 0;
  let behind: f64 = 0;
  if (t < high) {
    const breaks = shape.breaksIn(direction, t, Math.min(high, t + window));
    ahead = breaks[1] - t;
    giveBack(breaks);
  }
  if (t > low) {
    const breaks = shape.breaksIn(direction, Math.max(low, t - window), t);
    behind = t - breaks[breaks.length - 2];
    giveBack(breaks);
  }
  const step = STEP * (ahead + behind);
  const roomOnSide = side === 1 ? ahead : behind;
  const forward = side !== 0 && roomOnSide > 2 * step ? side === 1 : ahead >= behind;
  return forward ? step : -step;
}

/** The derivative at the first of three vectors that stand `step` apart. */
export function oneSidedDerivative(first: Vec3, second: Vec3, third: Vec3, step: f64, out: Vec3): void {
  out
    .copy(second)
    .scale(4)
    .addScaled(first, -3)
    .addScaled(third, -1)
    .scale(1 / (2 * step));
}
