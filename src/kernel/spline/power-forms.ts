import { borrow, giveBack, Numbers } from '../base/numbers';
import { Vec3 } from '../base/vector';
import { weigh } from './control-points';
import { hornerOnCurve, hornerOnSurface, resultAt, VALUE, weightAt } from './horner';
import { KnotVector, PAIR_BYTES, POINT_BYTES, POINT_SIZE } from './knot-vector';
import { SplineData } from './spline-data';

/**
 * Rounding in a power form follows the differences of the control points. If they zigzag it triples with each degree,
 * to some 1e-10 of their spread at this degree, or sum of two degrees. Beyond it a form must prove itself.
 */
const SAFE_DEGREE = 16;

/** It does so by agreeing with the basis functions at its corners, where it is worst, to this share of the numbers. */
const AGREEMENT: f64 = 1e-13;

/** In place of the address of a piece's form. */
const NOT_MADE: usize = 0;
const FAILED: usize = 1;

/** The parameters that a form is developed about. They lie just before its coefficients. */
@unmanaged
class Middle {
  u: f64 = 0;
  v: f64 = 0;
}

const MIDDLE_BYTES: usize = offsetof<Middle>();

const stable = new Vec3();

/**
 * The pieces of a spline as polynomials about the middles of their spans, each made when it is first evaluated.
 * Horner's rule on these is several times faster than de Boor's, and a search visits the same few pieces many times.
 */
export class PowerForms extends SplineData {
  private readonly forms: StaticArray<usize>;

  constructor(points: Numbers, uKnots: KnotVector, vKnots: KnotVector | null) {
    super(points, uKnots, vKnots);
    this.forms = new StaticArray<usize>(uKnots.spanCount * (vKnots ? vKnots.spanCount : 1));
  }

  /** Leaves its results where `hornerOnSurface` does. */
  evaluate(uSpan: i32, vSpan: i32, u: f64, v: f64, order: i32): void {
    const uKnots = this.uKnots;
    const vKnots = this.vKnots;
    let form = this.forms[vSpan * uKnots.spanCount + uSpan];
    if (form === NOT_MADE) form = this.makeForm(uSpan, vSpan);
    if (form === FAILED) return this.sumBasis(uSpan, vSpan, u, v, order);
    const middle = changetype<Middle>(form - MIDDLE_BYTES);
    if (!vKnots) return hornerOnCurve(form, uKnots.degree, u - middle.u, order);
    hornerOnSurface(form, uKnots.degree, vKnots.degree, u - middle.u, v - middle.v, order);
  }

  /** The control points weighted by the basis functions, which is stable at any degree. */
  private sumBasis(uSpan: i32, vSpan: i32, u: f64, v: f64, order: i32): void {
    const vKnots = this.vKnots;
    const rowCount = this.uKnots.degree + 1;
    const uBasis = this.uKnots.basis(uSpan, u, order);
    const vBasis = vKnots ? vKnots.basis(vSpan, v, order) : borrow().resize(1).fill(1);
    const first = this.points.addressOf(POINT_SIZE * this.firstControlPoint(uSpan, vSpan));
    const rows = borrow().resize(POINT_SIZE * rowCount);
    for (let j = 0; j <= (vKnots ? order : 0); j++) {
      for (let i = 0; i < rowCount; i++) {
        const row = first + i * this.columns * POINT_BYTES;
        const count = vKnots ? vKnots.degree + 1 : 1;
        weigh(row, POINT_BYTES, count, vBasis.addressOf(j * count), rows.addressOf(POINT_SIZE * i));
      }
      for (let i = 0; i + j <= order; i++) {
        // The results lie by total order, and within it by that in v.
        const result = VALUE + (((i + j) * (i + j + 1)) / 2 + j) * POINT_BYTES;
        weigh(rows.data, POINT_BYTES, rowCount, uBasis.addressOf(i * rowCount), result);
      }
    }
    giveBack(rows);
    giveBack(vBasis);
    giveBack(uBasis);
  }

  private makeForm(uSpan: i32, vSpan: i32): usize {
    const uKnots = this.uKnots;
    const vKnots = this.vKnots;
    const vDegree = vKnots ? vKnots.degree : 0;
    const rowBytes = usize(vDegree + 1) * POINT_BYTES;
    const middle = changetype<Middle>(heap.alloc(MIDDLE_BYTES + (uKnots.degree + 1) * rowBytes));
    middle.u = uKnots.middleOf(uSpan);
    middle.v = vKnots ? vKnots.middleOf(vSpan) : 0;
    const form = changetype<usize>(middle) + MIDDLE_BYTES;
    const first = this.points.addressOf(POINT_SIZE * this.firstControlPoint(uSpan, vSpan));
    for (let i = 0; i <= uKnots.degree; i++) {
      const row = first + i * this.columns * POINT_BYTES;
      for (let at: usize = 0; at < rowBytes; at += PAIR_BYTES)
        v128.store(form + i * rowBytes + at, v128.load(row + at));
      if (vKnots) toPowers(vKnots, vSpan, form + i * rowBytes, POINT_BYTES);
    }
    toPowers(uKnots, uSpan, form, rowBytes);
    const index = vSpan * uKnots.spanCount + uSpan;
    this.forms[index] = form;
    if (uKnots.degree + vDegree > SAFE_DEGREE && !this.agrees(uSpan, vSpan)) this.forms[index] = FAILED;
    return this.forms[index];
  }

  private agrees(uSpan: i32, vSpan: i32): bool {
    const vKnots = this.vKnots;
    for (let corner = 0; corner < 4; corner++) {
      const u = this.uKnots.breaks[uSpan + (corner & 1)];
      const v: f64 = vKnots ? vKnots.breaks[vSpan + (corner >> 1)] : 0;
      this.sumBasis(uSpan, vSpan, u, v, 0);
      const weight = weightAt(VALUE);
      const allowed = AGREEMENT * largestOf(stable.copy(resultAt(VALUE)), weight);
      this.evaluate(uSpan, vSpan, u, v, 0);
      if (!(largestOf(stable.addScaled(resultAt(VALUE), -1), weight - weightAt(VALUE)) <= allowed)) return false;
    }
    return true;
  }
}

function largestOf(point: Vec3, weight: f64): f64 {
  return Math.max(Math.max(Math.abs(point.x), Math.abs(point.y)), Math.max(Math.abs(point.z), Math.abs(weight)));
}

/**
 * Turns the control points of a span, `size` bytes each, into Taylor coefficients in place (Boehm's algorithm).
 * The differences come first, so that the distance from the origin costs no digits.
 */
function toPowers(vector: KnotVector, span: i32, form: usize, size: usize): void {
  const degree = vector.degree;
  const knots = vector.knots;
  const first = vector.firstControlPoint(span);
  for (let round = 1; round <= degree; round++) {
    for (let i = degree; i >= round; i--) {
      const inverse = f64x2.splat(1 / (knots[first + i + degree + 1 - round] - knots[first + i]));
      for (let at = form + i * size, end = at + size; at < end; at += PAIR_BYTES) {
        v128.store(at, f64x2.mul(f64x2.sub(v128.load(at), v128.load(at - size)), inverse));
      }
    }
  }
  const middle = vector.middleOf(span);
  for (let round = 1; round <= degree; round++) {
    for (let i = 0; i <= degree - round; i++) {
      const shift = f64x2.splat(middle - knots[first + i + round]);
      for (let at = form + i * size, end = at + size; at < end; at += PAIR_BYTES) {
        v128.store(at, f64x2.add(v128.load(at), f64x2.mul(shift, v128.load(at + size))));
      }
    }
  }
  let binomial = f64(degree);
  for (let i = 1; i < degree; i++) {
    for (let at = form + i * size, end = at + size; at < end; at += PAIR_BYTES) {
      v128.store(at, f64x2.mul(v128.load(at), f64x2.splat(binomial)));
    }
    binomial = (binomial * (degree - i)) / (i + 1);
  }
}
