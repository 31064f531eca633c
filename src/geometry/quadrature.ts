import { kernel, lendList, searching, takeList } from './kernel/instance.js';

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

function computeRule(count: number): QuadratureRule {
  const listed = takeList(kernel.gaussLegendreRule(count));
  return { nodes: listed.filter((_, at) => at % 2 === 0), weights: listed.filter((_, at) => at % 2 === 1) };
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
