import { Undecidable } from '../errors.js';

/** Nodes and weights on [0, 1]. */
export interface QuadratureRule {
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
}

const rules: QuadratureRule[] = [];

/** The Gauss-Legendre rule of `count` points, exact for polynomials up to degree 2 count - 1. */
export function gaussLegendre(count: number): QuadratureRule {
  return (rules[count] ??= computeRule(count));
}

/** Newton's method on the Legendre polynomial from Chebyshev's nodes, which converges within these steps. */
const ROOT_STEPS = 8;

function computeRule(count: number): QuadratureRule {
  const nodes: number[] = [];
  const weights: number[] = [];
  for (let i = 0; i < count; i++) {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let step = 0; step < ROOT_STEPS; step++) {
      let previous = 1;
      let current = x;
      for (let k = 2; k <= count; k++)
        [previous, current] = [current, ((2 * k - 1) * x * current - (k - 1) * previous) / k];
      slope = (count * (x * current - previous)) / (x * x - 1);
      x -= current / slope;
    }
    nodes.push((x + 1) / 2);
    weights.push(1 / ((1 - x * x) * slope * slope));
  }
  return { nodes, weights };
}

/** The 7-point Kronrod extension of the 3-point Gauss rule on [0, 1]: two estimates from one set of values. */
export const KRONROD = {
  nodes: [
    0.01975436564598986, 0.1127016653792583, 0.2828781253265987, 0.5, 0.7171218746734013, 0.8872983346207417,
    0.9802456343540101,
  ],
  weights: [
    0.05232811301323363, 0.1342440449341667, 0.2006987073879811, 0.2254582693292371, 0.2006987073879811,
    0.1342440449341667, 0.05232811301323363,
  ],
  gaussWeights: [0, 5 / 18, 0, 8 / 18, 0, 5 / 18, 0],
} as const;

/** Enough halvings to isolate a kink or a crowded stretch of the parameter. */
const MAX_DEPTH = 40;
const MAX_INTERVALS_PER_PIECE = 4000;

export interface Tolerance {
  /** Of the integral of |f|. */
  readonly relative: number;
  readonly absolute: number;
}

/**
 * The integral of `f`, which is smooth between `breaks`. The tolerance is held against the cruder of two estimates,
 * so the result is usually far better.
 */
export function integrate(f: (t: number) => number, breaks: readonly number[], tolerance: Tolerance): number {
  let total = 0;
  let budget = 0;
  const refine = (from: number, to: number, allowed: number, depth: number): void => {
    let fine = 0;
    let coarse = 0;
    let size = 0;
    for (let i = 0; i < KRONROD.nodes.length; i++) {
      const value = f(from + (to - from) * KRONROD.nodes[i]) * (to - from);
      fine += KRONROD.weights[i] * value;
      coarse += KRONROD.gaussWeights[i] * value;
      size += KRONROD.weights[i] * Math.abs(value);
    }
    const limit = Math.max(allowed, tolerance.relative * size);
    if (Math.abs(fine - coarse) <= limit || depth === MAX_DEPTH) {
      total += fine;
      return;
    }
    if (--budget < 0 || Number.isNaN(fine)) throw new Undecidable('an integral over it did not converge');
    refine(from, (from + to) / 2, limit * Math.SQRT1_2, depth + 1);
    refine((from + to) / 2, to, limit * Math.SQRT1_2, depth + 1);
  };
  for (let i = 1; i < breaks.length; i++) {
    budget = MAX_INTERVALS_PER_PIECE;
    refine(breaks[i - 1], breaks[i], tolerance.absolute / (breaks.length - 1), 0);
  }
  return total;
}
