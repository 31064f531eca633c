import type { Order } from '../curve.js';
import type { ControlPoints } from './control-points.js';
import { horner, JET, jets, POINT, writePoint, type Polynomials } from './horner.js';
import { BASIS_STRIDE, type KnotVector } from './knot-vector.js';

/**
 * Rounding in a power form follows the differences of the control points. If they zigzag it triples with each degree,
 * to some 1e-10 of their spread at this degree, or sum of two degrees. Beyond it a form must prove itself.
 */
const SAFE_DEGREE = 16;

/** It does so by agreeing with the basis functions at its corners, where it is worst, to this share of the numbers. */
const AGREEMENT = 1e-13;

/** The place of a piece whose form has failed. */
const NO_FORM = -1;

/** After the results come the rows of a patch summed along v, and then the forms of all splines. */
const ROWS = 3 * JET;
const FIRST_FORM = ROWS + BASIS_STRIDE * JET;

/** The store starts anew when it is full, which bounds its memory. A form is lost with the filling that it was in. */
const store = { used: FIRST_FORM, filling: 1 };

/** Each is filled in anew for an evaluation, which then allocates nothing. */
const curve: Polynomials = { first: 0, count: 1, step: 0, stride: POINT, degree: 0, results: 0, parameter: NaN };
const rows: Polynomials = { first: 0, count: 0, step: 0, stride: POINT, degree: 0, results: ROWS, parameter: NaN };
const sums: Polynomials = { first: ROWS, count: 0, step: POINT, stride: JET, degree: 0, results: 0, parameter: NaN };

const uBasis = new Float64Array(3 * BASIS_STRIDE);
const vBasis = new Float64Array(3 * BASIS_STRIDE);

/**
 * The pieces of a spline as polynomials about the middles of their spans, each made when it is first evaluated.
 * Horner's rule on these is several times faster than de Boor's, and a search visits the same few pieces many times.
 */
export class PowerForms {
  private places: number[] = [];
  private filling = 0;

  /** A curve has no `vKnots`. */
  constructor(
    private readonly points: ControlPoints,
    private readonly uKnots: KnotVector,
    private readonly vKnots: KnotVector | undefined,
  ) {}

  evaluateCurve(span: number, t: number, order: Order): void {
    const { uKnots } = this;
    curve.first = this.placeOf(span, 0);
    if (curve.first === NO_FORM) return this.sumBasis(span, 0, t, 0, order);
    curve.degree = uKnots.degree;
    curve.parameter = t - middleOf(uKnots, span);
    horner(curve, order);
  }

  evaluateSurface(uSpan: number, vSpan: number, u: number, v: number, order: Order): void {
    const { uKnots, vKnots = uKnots } = this;
    rows.first = this.placeOf(uSpan, vSpan);
    if (rows.first === NO_FORM) return this.sumBasis(uSpan, vSpan, u, v, order);
    rows.count = uKnots.degree + 1;
    rows.step = POINT * (vKnots.degree + 1);
    rows.degree = vKnots.degree;
    rows.parameter = v - middleOf(vKnots, vSpan);
    horner(rows, order);
    sums.count = order + 1;
    sums.degree = uKnots.degree;
    sums.parameter = u - middleOf(uKnots, uSpan);
    horner(sums, order);
  }

  /** The control points weighted by the basis functions, which is stable at any degree. */
  private sumBasis(uSpan: number, vSpan: number, u: number, v: number, order: Order): void {
    const { points, uKnots, vKnots } = this;
    uKnots.basis(uSpan, u, order, uBasis);
    if (vKnots) vKnots.basis(vSpan, v, order, vBasis);
    else vBasis[0] = 1;
    const columns = vKnots ? vKnots.degree + 1 : 1;
    for (let j = 0; j <= (vKnots ? order : 0); j++) {
      for (let i = 0; i <= uKnots.degree; i++) {
        weigh(points, this.startOfRow(uSpan, vSpan, i), columns, vBasis, j, ROWS + i * POINT);
      }
      for (let i = 0; i + j <= order; i++) weigh(jets, ROWS, uKnots.degree + 1, uBasis, i, j * JET + i * POINT);
    }
  }

  /** Where in `points` row `i` of the control points of a piece starts. */
  private startOfRow(uSpan: number, vSpan: number, i: number): number {
    const { uKnots, vKnots } = this;
    const row = uKnots.firstControlPoints[uSpan] + i;
    return POINT * (vKnots ? row * vKnots.controlPointCount + vKnots.firstControlPoints[vSpan] : row);
  }

  private placeOf(uSpan: number, vSpan: number): number {
    if (this.filling === store.filling) {
      const place = this.places[vSpan * this.uKnots.spanCount + uSpan];
      if (place !== 0) return place;
    }
    return this.makeForm(uSpan, vSpan);
  }

  private makeForm(uSpan: number, vSpan: number): number {
    const { points, uKnots, vKnots } = this;
    const rowCount = uKnots.degree + 1;
    const rowSize = POINT * (vKnots ? vKnots.degree + 1 : 1);
    const place = reserve(rowCount * rowSize);
    if (this.filling !== store.filling) {
      this.places = new Array<number>(uKnots.spanCount * (vKnots?.spanCount ?? 1)).fill(0);
      this.filling = store.filling;
    }
    for (let i = 0; i < rowCount; i++) {
      const from = this.startOfRow(uSpan, vSpan, i);
      for (let k = 0; k < rowSize; k++) jets[place + i * rowSize + k] = points[from + k];
      if (vKnots) toPowers(vKnots, vSpan, place + i * rowSize, POINT);
    }
    toPowers(uKnots, uSpan, place, rowSize);
    const index = vSpan * uKnots.spanCount + uSpan;
    this.places[index] = place;
    if (uKnots.degree + (vKnots?.degree ?? 0) > SAFE_DEGREE && !this.agrees(uSpan, vSpan)) this.places[index] = NO_FORM;
    return this.places[index];
  }

  private agrees(uSpan: number, vSpan: number): boolean {
    const { uKnots, vKnots } = this;
    const agreesAt = (u: number, v: number): boolean => {
      this.sumBasis(uSpan, vSpan, u, v, 0);
      const stable = jets.slice(0, POINT);
      if (vKnots) this.evaluateSurface(uSpan, vSpan, u, v, 0);
      else this.evaluateCurve(uSpan, u, 0);
      const allowed = AGREEMENT * Math.max(...stable.map(Math.abs));
      return stable.every((value, k) => Math.abs(value - jets[k]) <= allowed);
    };
    const vs = vKnots?.breaks.slice(vSpan, vSpan + 2) ?? [0];
    return uKnots.breaks.slice(uSpan, uSpan + 2).every((u) => vs.every((v) => agreesAt(u, v)));
  }
}

function middleOf({ breaks }: KnotVector, span: number): number {
  return (breaks[span] + breaks[span + 1]) / 2;
}

function reserve(size: number): number {
  if (store.used + size > jets.length) {
    store.used = FIRST_FORM;
    store.filling++;
  }
  store.used += size;
  return store.used - size;
}

/**
 * Turns the control points of a span, `size` numbers each, into Taylor coefficients in place (Boehm's algorithm).
 * The differences come first, so that the distance from the origin costs no digits.
 */
function toPowers(vector: KnotVector, span: number, place: number, size: number): void {
  const { degree, knots } = vector;
  const first = vector.firstControlPoints[span];
  const middle = middleOf(vector, span);
  for (let round = 1; round <= degree; round++) {
    for (let i = degree; i >= round; i--) {
      const inverse = 1 / (knots[first + i + degree + 1 - round] - knots[first + i]);
      for (let at = place + i * size, end = at + size; at < end; at++)
        jets[at] = (jets[at] - jets[at - size]) * inverse;
    }
  }
  for (let round = 1; round <= degree; round++) {
    for (let i = 0; i <= degree - round; i++) {
      const shift = middle - knots[first + i + round];
      for (let at = place + i * size, end = at + size; at < end; at++) jets[at] += shift * jets[at + size];
    }
  }
  for (let i = 1, binomial = degree; i < degree; binomial = (binomial * (degree - i)) / (i + 1), i++) {
    for (let at = place + i * size, end = at + size; at < end; at++) jets[at] *= binomial;
  }
}

/** Writes the sum of `count` points, each times the derivative of this order of its basis function. */
function weigh(
  points: ArrayLike<number>,
  from: number,
  count: number,
  basis: Float64Array,
  order: number,
  to: number,
): void {
  let x = 0;
  let y = 0;
  let z = 0;
  let w = 0;
  for (let i = 0, at = from; i < count; i++, at += POINT) {
    const factor = basis[order * BASIS_STRIDE + i];
    x += factor * points[at];
    y += factor * points[at + 1];
    z += factor * points[at + 2];
    w += factor * points[at + 3];
  }
  writePoint(to, x, y, z, w);
}
