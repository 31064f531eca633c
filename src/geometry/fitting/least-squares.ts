import { createRequire } from 'node:module';
import type * as MlMatrix from 'ml-matrix';
import { Undecidable } from '../../errors.js';
import { addScaled, ORIGIN, readVector, subtract, type Vec3 } from '../vector.js';

let library: typeof MlMatrix | undefined;

/** Loaded on first use, since most inspections fit nothing. */
function matrices(): typeof MlMatrix {
  return (library ??= createRequire(import.meta.url)('ml-matrix') as typeof MlMatrix);
}

export type Rows = readonly (readonly number[])[];

/** The weighted sum of the outer products of rows with themselves. */
export function momentMatrix(rows: Rows, weights?: readonly number[]): number[][] {
  const sums = rows[0].map(() => rows[0].map(() => 0));
  rows.forEach((row, at) => {
    const weight = weights ? weights[at] : 1;
    for (let i = 0; i < row.length; i++) for (let j = 0; j < row.length; j++) sums[i][j] += weight * row[i] * row[j];
  });
  return sums;
}

/** The eigenvalues of a symmetric matrix, rising, each with its unit vector. */
export function eigenpairs(matrix: number[][]): { value: number; vector: number[] }[] {
  if (!matrix.every((row) => row.every(Number.isFinite))) throw new Undecidable('its geometry gives no finite value');
  const { realEigenvalues, eigenvectorMatrix } = new (matrices().EigenvalueDecomposition)(matrix, {
    assumeSymmetric: true,
  });
  return realEigenvalues
    .map((value, i) => ({ value, vector: eigenvectorMatrix.getColumn(i) }))
    .sort((a, b) => a.value - b.value);
}

/** An eigenvalue below this share of the largest says nothing about its direction. */
const SINGULAR = 1e-13;

/** The shortest x that makes the weighted sum of (row . x - target)^2 least. Each row ends with its target. */
export function solveLeastSquares(rows: Rows, weights?: readonly number[]): number[] {
  const moments = momentMatrix(rows, weights);
  const targets = moments[moments.length - 1].slice(0, -1);
  const pairs = eigenpairs(moments.slice(0, -1).map((row) => row.slice(0, -1)));
  const solution = targets.map(() => 0);
  for (const { value, vector } of pairs) {
    if (value <= SINGULAR * pairs[pairs.length - 1].value) continue;
    const share = product(vector, targets) / value;
    vector.forEach((component, i) => (solution[i] += share * component));
  }
  return solution;
}

/** The scalar product, over the length of the first. */
export function product(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

/** The centre of weighted points, and their principal axes from the thinnest to the longest. Weights add up to 1. */
export function principalAxes(points: readonly Vec3[], weights: readonly number[]): { centre: Vec3; axes: Vec3[] } {
  const centre = points.reduce((sum, point, i) => addScaled(sum, point, weights[i]), ORIGIN);
  const moments = momentMatrix(
    points.map((point) => subtract(point, centre)),
    weights,
  );
  return { centre, axes: eigenpairs(moments).map(({ vector }) => readVector(vector, 0)) };
}
