import { FULL_TURN } from './tolerances';
import { hypot } from './vector';

/** The longest arc, in radians, that counts as one smooth piece of a conic or of a surface of revolution. */
export const LONGEST_ANGULAR_PIECE: f64 = Math.PI / 4;

/** The cosine and sine of an angle. It is mostly asked about the same angle many times in a row. */
@unmanaged
export class Rotation {
  cos: f64 = 1;
  sin: f64 = 0;
  private angle: f64 = 0;

  by(angle: f64): Rotation {
    if (angle === this.angle) return this;
    // The sum turns -0 into 0, which compares equal to it.
    NativeMath.sincos(angle + 0);
    this.cos = NativeMath.sincos_cos;
    this.sin = NativeMath.sincos_sin;
    this.angle = angle;
    return this;
  }
}

const middle = new Rotation();
const half = new Rotation();

/** The greatest value of a cos t + b sin t for t between `from` and `to`. Negate a and b for the least. */
export function sinusoidMaximum(a: f64, b: f64, from: f64, to: f64): f64 {
  const amplitude = hypot(a, b);
  if (amplitude === 0 || to - from >= FULL_TURN) return amplitude;
  middle.by((from + to) / 2);
  half.by((to - from) / 2);
  const value = a * middle.cos + b * middle.sin;
  if (value >= amplitude * half.cos) return amplitude;
  return value * half.cos + Math.abs(b * middle.cos - a * middle.sin) * half.sin;
}
