import type { Arc } from '../geometry/curve.js';
import { maximizePiecewise } from '../geometry/scalar-search.js';
import { NEGLIGIBLE_DISTANCE } from '../geometry/tolerances.js';

/** The greatest value of a function of an arc's parameter, which is about as wavy as the curve itself. */
export function peakAlong({ curve, from, to }: Arc, f: (t: number) => number): number {
  return maximizePiecewise(f, curve.breaks(from, to), { samples: 2 * curve.degree + 3, noise: NEGLIGIBLE_DISTANCE })
    .value;
}
