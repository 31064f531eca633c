import { controlPoint, isRational, type BezierPatch } from './control-points.js';

/** A polynomial on the unit square, by its Bernstein coefficients times their binomials: a product is a convolution. */
interface Polynomial {
  readonly rows: number;
  readonly columns: number;
  readonly terms: number[];
}

const binomialRows: number[][] = [[1]];

function binomials(degree: number): number[] {
  return (binomialRows[degree] ??= [...binomials(degree - 1), 0].map((value, i, row) => value + (row[i - 1] ?? 0)));
}

function polynomial(rows: number, columns: number, coefficient: (i: number, j: number) => number): Polynomial {
  const inU = binomials(rows - 1);
  const inV = binomials(columns - 1);
  const terms: number[] = [];
  for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) terms.push(inU[i] * inV[j] * coefficient(i, j));
  return { rows, columns, terms };
}

type Product = readonly [sign: number, Polynomial, Polynomial];

/** All the products must have the same degrees. */
function sumOfProducts(...products: Product[]): Polynomial {
  const [, first, second] = products[0];
  const rows = first.rows + second.rows - 1;
  const columns = first.columns + second.columns - 1;
  const terms = new Array<number>(rows * columns).fill(0);
  for (const [sign, a, b] of products) {
    for (let at = 0; at < a.terms.length; at++) {
      const factor = sign * a.terms[at];
      const corner = Math.floor(at / a.columns) * columns + (at % a.columns);
      for (let i = 0; i < b.rows; i++) {
        for (let j = 0; j < b.columns; j++) terms[corner + i * columns + j] += factor * b.terms[i * b.columns + j];
      }
    }
  }
  return { rows, columns, terms };
}

/**
 * Vectors, as x, y, z triples, of which every Su x Sv of a Bezier patch on the unit square is a combination with
 * positive factors that add up to at most 1.
 */
export function normalNet({ uDegree, vDegree, points }: BezierPatch): number[] {
  const [rows, columns] = [uDegree + 1, vDegree + 1];
  const origin = [...controlPoint(points, 0), 0];
  const value = (i: number, j: number, k: number): number => {
    const at = 4 * (i * columns + j);
    return points[at + k] - origin[k] * points[at + 3];
  };
  const rational = isRational(points);
  const coordinates = rational ? [0, 1, 2, 3] : [0, 1, 2];
  const du = coordinates.map((k) =>
    polynomial(rows - 1, columns, (i, j) => (rows - 1) * (value(i + 1, j, k) - value(i, j, k))),
  );
  const dv = coordinates.map((k) =>
    polynomial(rows, columns - 1, (i, j) => (columns - 1) * (value(i, j + 1, k) - value(i, j, k))),
  );
  const minor = (a: number, b: number): Polynomial => sumOfProducts([1, du[a], dv[b]], [-1, du[b], dv[a]]);
  if (!rational) return coefficientVectors([minor(1, 2), minor(2, 0), minor(0, 1)], 1);
  // A component of w^3 Su x Sv is the determinant of the other two coordinates and w, with their derivatives.
  const own = coordinates.map((k) => polynomial(rows, columns, (i, j) => value(i, j, k)));
  const withWeight = [0, 1, 2].map((k) => minor(k, 3));
  const determinant = (a: number, b: number): Polynomial =>
    sumOfProducts([1, own[3], minor(a, b)], [1, own[a], withWeight[b]], [-1, own[b], withWeight[a]]);
  const leastWeight = points.reduce((least, weight, at) => (at % 4 === 3 ? Math.min(least, weight) : least), Infinity);
  return coefficientVectors([determinant(1, 2), determinant(2, 0), determinant(0, 1)], leastWeight ** 3);
}

function coefficientVectors([x, y, z]: readonly Polynomial[], divisor: number): number[] {
  const inU = binomials(x.rows - 1);
  const inV = binomials(x.columns - 1);
  const vectors: number[] = [];
  for (let at = 0; at < x.terms.length; at++) {
    const factor = 1 / (divisor * inU[Math.floor(at / x.columns)] * inV[at % x.columns]);
    vectors.push(factor * x.terms[at], factor * y.terms[at], factor * z.terms[at]);
  }
  return vectors;
}
