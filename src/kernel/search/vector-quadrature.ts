import { undecidable } from '../base/host';
import { borrow, giveBack, Numbers } from '../base/numbers';
import { GAUSS_WEIGHTS, KRONROD_NODES, KRONROD_WEIGHTS, NO_CONVERGENCE } from './quadrature';

/**
 * An interval is done when its 3-point estimate is within this share of its 7-point one. The error of the latter,
 * which is the one used, is then about the square of that on a smooth function.
 */
const AGREEMENT: f64 = 1e-5;

/** An interval that errs by less than this share of its whole piece is done, however rough it is. */
const NEGLIGIBLE_SHARE: f64 = 1e-8;

const MAX_DEPTH = 20;
const MAX_INTERVALS_PER_PIECE = 2000;

/**
 * Several functions that are integrated together. The steps are fitted to the first, so the others should be as smooth
 * as it is, up to a polynomial factor of low degree.
 */
export abstract class VectorIntegrand {
  private intervalsLeft: i32 = 0;

  abstract write(t: f64, out: Numbers): void;

  /** Adds `sign` times the integrals over a smooth piece to `total`. An error below `noiseFloor` is of no account. */
  addPiece(from: f64, to: f64, sign: f64, total: Numbers, noiseFloor: f64): void {
    this.intervalsLeft = MAX_INTERVALS_PER_PIECE;
    this.refine(from, to, sign, total, noiseFloor, 0);
  }

  /** The same for several pieces. Takes over a borrowed list of breaks. */
  addPieces(breaks: Numbers, sign: f64, total: Numbers, noiseFloor: f64): void {
    for (let i = 1; i < breaks.length; i++) this.addPiece(breaks[i - 1], breaks[i], sign, total, noiseFloor);
    giveBack(breaks);
  }

  private refine(from: f64, to: f64, sign: f64, total: Numbers, floor: f64, depth: i32): void {
    const value = borrow().resize(total.length);
    const sum = borrow().resize(total.length).fill(0);
    let coarse: f64 = 0;
    let magnitude: f64 = 0;
    for (let i = 0; i < KRONROD_NODES.length; i++) {
      this.write(from + (to - from) * KRONROD_NODES[i], value);
      const weight = KRONROD_WEIGHTS[i] * (to - from);
      addMultiple(sum, value, weight);
      coarse += GAUSS_WEIGHTS[i] * (to - from) * value[0];
      magnitude += weight * Math.abs(value[0]);
    }
    const isDone = Math.abs(sum[0] - coarse) <= Math.max(floor, AGREEMENT * magnitude) || depth === MAX_DEPTH;
    if (isDone) addMultiple(total, sum, sign);
    giveBack(sum);
    giveBack(value);
    if (isDone) return;
    if (--this.intervalsLeft < 0 || isNaN(coarse)) undecidable(NO_CONVERGENCE);
    const inherited = Math.max(floor, NEGLIGIBLE_SHARE * magnitude);
    this.refine(from, (from + to) / 2, sign, total, inherited, depth + 1);
    this.refine((from + to) / 2, to, sign, total, inherited, depth + 1);
  }
}

export function addMultiple(total: Numbers, values: Numbers, factor: f64): void {
  for (let k = 0; k < total.length; k++) total[k] += factor * values[k];
}
