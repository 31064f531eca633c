import { kernel, lendList, searching } from './kernel/instance.js';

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
  return searching(f, () => kernel.integrateHostFunction(lendList(breaks), tolerance.relative, tolerance.absolute));
}
