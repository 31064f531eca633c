import type { Curve } from './curve.js';
import { kernel } from './kernel/instance.js';
import type { Vec3 } from './vector.js';

/** The point of a curve that is nearest to some other point. */
export interface CurveFoot {
  readonly t: number;
  readonly distance: number;
}

/** The parameter between `low` and `high` at which the distance to `point` stops falling, sought from `start`. */
export function descendOnCurve(curve: Curve, point: Vec3, start: number, low: number, high: number): number {
  return kernel.descendCurve(curve.address, point[0], point[1], point[2], start, low, high);
}
