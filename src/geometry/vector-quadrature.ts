import { Undecidable } from '../errors.js';
import { KRONROD } from './quadrature.js';

/**
 * An interval is done when its 3-point estimate is within this share of its 7-point one. The error of the latter,
 * which is the one used, is then about the square of that on a smooth function.
 */
const AGREEMENT = 1e-5;

/** An interval that errs by less than this share of its whole piece is done, however rough it is. */
const NEGLIGIBLE_SHARE = 1e-8;

const MAX_DEPTH = 20;
const MAX_INTERVALS_PER_PIECE = 2000;

interface Workspace {
  readonly value: Float64Array;
  readonly sum: Float64Array;
}

/** Spare workspaces by size. An integrand may integrate in turn, so each call takes one for itself. */
const spare: Workspace[][] = [];

/**
 * Adds `sign` times the integrals of several functions, smooth between `breaks`, to `total`. The steps are fitted to
 * the first function, so the others should be as smooth as it is, up to a polynomial factor of low degree. An error
 * below `noiseFloor` is not worth a finer step.
 */
export function integrateVector(
  integrand: (t: number, out: Float64Array) => void,
  breaks: readonly number[],
  sign: number,
  total: Float64Array,
  noiseFloor: number = 0,
): void {
  const size = total.length;
  const workspace = (spare[size] ??= []).pop() ?? { value: new Float64Array(size), sum: new Float64Array(size) };
  const { value, sum } = workspace;
  let budget = 0;
  const refine = (from: number, to: number, floor: number, depth: number): void => {
    let coarse = 0;
    let magnitude = 0;
    for (let k = 0; k < size; k++) sum[k] = 0;
    for (let i = 0; i < KRONROD.nodes.length; i++) {
      integrand(from + (to - from) * KRONROD.nodes[i], value);
      const weight = KRONROD.weights[i] * (to - from);
      for (let k = 0; k < size; k++) sum[k] += weight * value[k];
      coarse += KRONROD.gaussWeights[i] * (to - from) * value[0];
      magnitude += weight * Math.abs(value[0]);
    }
    if (Math.abs(sum[0] - coarse) <= Math.max(floor, AGREEMENT * magnitude) || depth === MAX_DEPTH) {
      for (let k = 0; k < size; k++) total[k] += sign * sum[k];
      return;
    }
    if (--budget < 0 || Number.isNaN(coarse)) throw new Undecidable('an integral over it did not converge');
    const inherited = Math.max(floor, NEGLIGIBLE_SHARE * magnitude);
    refine(from, (from + to) / 2, inherited, depth + 1);
    refine((from + to) / 2, to, inherited, depth + 1);
  };
  for (let i = 1; i < breaks.length; i++) {
    budget = MAX_INTERVALS_PER_PIECE;
    refine(breaks[i - 1], breaks[i], noiseFloor, 0);
  }
  spare[size].push(workspace);
}
