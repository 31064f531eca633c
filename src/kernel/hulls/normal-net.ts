import { borrow, giveBack, Numbers } from '../base/numbers';
import { Vec3 } from '../base/vector';
import { ControlNet } from '../spline/control-net';
import { controlPoint, isRational, weightOf } from '../spline/control-points';
import { POINT_SIZE } from '../spline/knot-vector';

/** A polynomial on the unit square, by its Bernstein coefficients times their binomials: a product is a convolution. */
class Polynomial {
  readonly terms: Numbers;

  /** Zero, in a borrowed list. */
  constructor(
    readonly rows: i32,
    readonly columns: i32,
  ) {
    this.terms = borrow()
      .resize(rows * columns)
      .fill(0);
  }

  /** Zero, with the degrees of a product. */
  static likeProduct(a: Polynomial, b: Polynomial): Polynomial {
    return new Polynomial(a.rows + b.rows - 1, a.columns + b.columns - 1);
  }

  addProduct(sign: f64, a: Polynomial, b: Polynomial): Polynomial {
    const terms = this.terms;
    for (let at = 0; at < a.terms.length; at++) {
      const factor = sign * a.terms[at];
      const corner = (at / a.columns) * this.columns + (at % a.columns);
      for (let i = 0; i < b.rows; i++) {
        for (let j = 0; j < b.columns; j++) terms[corner + i * this.columns + j] += factor * b.terms[i * b.columns + j];
      }
    }
    return this;
  }

  /** Multiplies each term by its two binomials, or with a `power` of -1 divides it. */
  weigh(power: i32): Polynomial {
    let inU: f64 = 1;
    for (let i = 0; i < this.rows; i++) {
      let both = inU;
      for (let j = 0; j < this.columns; j++) {
        this.terms[i * this.columns + j] *= power > 0 ? both : 1 / both;
        both = (both * (this.columns - 1 - j)) / (j + 1);
      }
      inU = (inU * (this.rows - 1 - i)) / (i + 1);
    }
    return this;
  }
}

const W = 3;
const origin = new Vec3();

/** A homogeneous coordinate of a Bezier patch, counted from its first corner, and its two derivatives. */
class Coordinate {
  readonly own: Polynomial;
  readonly du: Polynomial;
  readonly dv: Polynomial;

  constructor(net: ControlNet, k: i32) {
    const rows = net.rows;
    const columns = net.columns;
    const own = new Polynomial(rows, columns);
    const du = new Polynomial(rows - 1, columns);
    const dv = new Polynomial(rows, columns - 1);
    const start: f64 = k === W ? 0 : controlPoint(net.points, 0, origin).along(k);
    for (let i = 0, at = 0; i < rows; i++) {
      for (let j = 0; j < columns; j++, at++) {
        own.terms[at] = net.points[POINT_SIZE * at + k] - start * weightOf(net.points, at);
        if (i > 0) du.terms[at - columns] = (own.terms[at] - own.terms[at - columns]) * (rows - 1);
        if (j > 0) dv.terms[at - i - 1] = (own.terms[at] - own.terms[at - 1]) * (columns - 1);
      }
    }
    this.own = own.weigh(1);
    this.du = du.weigh(1);
    this.dv = dv.weigh(1);
  }

  minorWith(other: Coordinate): Polynomial {
    return Polynomial.likeProduct(this.du, other.dv).addProduct(1, this.du, other.dv).addProduct(-1, other.du, this.dv);
  }

  release(): void {
    giveBack(this.own.terms);
    giveBack(this.du.terms);
    giveBack(this.dv.terms);
  }
}

/** A component of w^3 Su x Sv is the determinant of the other two coordinates and w, with their derivatives. */
function determinant(a: Coordinate, b: Coordinate, weight: Coordinate): Polynomial {
  const ab = a.minorWith(b);
  const bw = b.minorWith(weight);
  const aw = a.minorWith(weight);
  const sum = Polynomial.likeProduct(weight.own, ab).addProduct(1, weight.own, ab);
  sum.addProduct(1, a.own, bw).addProduct(-1, b.own, aw);
  giveBack(ab.terms);
  giveBack(bw.terms);
  giveBack(aw.terms);
  return sum;
}

/**
 * A borrowed list of vectors, as x, y, z triples, of which every Su x Sv of a Bezier patch on the unit square is a
 * combination with positive factors that add up to at most 1.
 */
export function normalNet(net: ControlNet): Numbers {
  const coordinates = [new Coordinate(net, 0), new Coordinate(net, 1), new Coordinate(net, 2), new Coordinate(net, W)];
  const rational = isRational(net.points);
  let leastWeight: f64 = Infinity;
  for (let i = 0; i < net.rows * net.columns; i++) leastWeight = Math.min(leastWeight, weightOf(net.points, i));
  const vectors = borrow();
  for (let k = 0; k < 3; k++) {
    const a = coordinates[(k + 1) % 3];
    const b = coordinates[(k + 2) % 3];
    const terms = (rational ? determinant(a, b, coordinates[W]) : a.minorWith(b)).weigh(-1).terms;
    vectors.resize(3 * terms.length);
    for (let at = 0; at < terms.length; at++)
      vectors[3 * at + k] = terms[at] / (leastWeight * leastWeight * leastWeight);
    giveBack(terms);
  }
  coordinates.forEach((coordinate) => coordinate.release());
  return vectors;
}
