import { undecidable } from '../base/host';
import { Numbers } from '../base/numbers';
import { ScalarFunction } from './scalar-function';

/** The 7-point Kronrod extension of the 3-point Gauss rule on [0, 1]: two estimates from one set of values. */
export const KRONROD_NODES: StaticArray<f64> = [
  0.01975436564598986, 0.1127016653792583, 0.2828781253265987, 0.5, 0.7171218746734013, 0.8872983346207417,
  0.9802456343540101,
];
export const KRONROD_WEIGHTS: StaticArray<f64> = [
  0.05232811301323363, 0.1342440449341667, 0.2006987073879811, 0.2254582693292371, 0.2006987073879811,
  0.1342440449341667, 0.05232811301323363,
];
export const GAUSS_WEIGHTS: StaticArray<f64> = [0, 5.0 / 18, 0, 8.0 / 18, 0, 5.0 / 18, 0];

export const NO_CONVERGENCE = 'an integral over it did not converge';

/** Enough halvings to isolate a kink or a crowded stretch of the parameter. */
const MAX_DEPTH = 40;
const MAX_INTERVALS_PER_PIECE = 4000;

/** A function that is smooth between breaks, and its integral. */
export abstract class Integrand extends ScalarFunction {
  private total: f64 = 0;
  private relative: f64 = 0;
  private intervalsLeft: i32 = 0;

  /**
   * `relative` is a share of the integral of |f|. The tolerances are held against the cruder of two estimates, so the
   * result is usually far better.
   */
  integrate(breaks: Numbers, relative: f64, absolute: f64): f64 {
    this.total = 0;
    this.relative = relative;
    for (let i = 1; i < breaks.length; i++) {
      this.intervalsLeft = MAX_INTERVALS_PER_PIECE;
      this.refine(breaks[i - 1], breaks[i], absolute / (breaks.length - 1), 0);
    }
    return this.total;
  }

  private refine(from: f64, to: f64, allowed: f64, depth: i32): void {
    let fine: f64 = 0;
    let coarse: f64 = 0;
    let size: f64 = 0;
    for (let i = 0; i < KRONROD_NODES.length; i++) {
      const value = this.at(from + (to - from) * KRONROD_NODES[i], 0) * (to - from);
      fine += KRONROD_WEIGHTS[i] * value;
      coarse += GAUSS_WEIGHTS[i] * value;
      size += KRONROD_WEIGHTS[i] * Math.abs(value);
    }
    const limit = Math.max(allowed, this.relative * size);
    if (Math.abs(fine - coarse) <= limit || depth === MAX_DEPTH) {
      this.total += fine;
      return;
    }
    if (--this.intervalsLeft < 0 || isNaN(fine)) undecidable(NO_CONVERGENCE);
    this.refine(from, (from + to) / 2, limit * Math.SQRT1_2, depth + 1);
    this.refine((from + to) / 2, to, limit * Math.SQRT1_2, depth + 1);
  }
}
