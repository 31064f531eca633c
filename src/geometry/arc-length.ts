import type { Arc } from './curve.js';
import { kernel } from './kernel/instance.js';

/** In mm, good to 1e-7 of itself, or to `accuracy` if that is finer. */
export function arcLength({ curve, from, to }: Arc, accuracy: number = Infinity): number {
  return kernel.lengthOfCurve(curve.address, from, to, accuracy);
}
