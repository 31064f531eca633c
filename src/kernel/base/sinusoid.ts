import { modulo } from './parameter-range';
import { FULL_TURN } from './tolerances';
import { hypot } from './vector';

/** The longest arc, in radians, that counts as one smooth piece of a conic or of a surface of revolution. */
export const LONGEST_ANGULAR_PIECE: f64 = Math.PI / 4;

/** The greatest value of a cos t + b sin t for t between `from` and `to`. Negate a and b for the least. */
export function sinusoidMaximum(a: f64, b: f64, from: f64, to: f64): f64 {
  if (a === 0 && b === 0) return 0;
  if (to - from >= FULL_TURN || modulo(Math.atan2(b, a) - from, FULL_TURN) <= to - from) return hypot(a, b);
  return Math.max(a * Math.cos(from) + b * Math.sin(from), a * Math.cos(to) + b * Math.sin(to));
}
