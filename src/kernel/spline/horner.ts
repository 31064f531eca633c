// Horner's rule on polynomials with homogeneous points for coefficients. No other code runs nearly as often, so there
// is a routine for each order of derivative. An instruction works on two of the four coordinates.

import { Vec3, VECTOR_BYTES } from '../base/vector';
import { PAIR_BYTES, POINT_BYTES } from './knot-vector';

/** The results: a homogeneous point and its derivatives. A curve has only u. */
export const VALUE: usize = memory.data(6 * i32(POINT_BYTES), 16);
export const BY_U: usize = VALUE + POINT_BYTES;
export const BY_V: usize = BY_U + POINT_BYTES;
export const BY_UU: usize = BY_V + POINT_BYTES;
export const BY_UV: usize = BY_UU + POINT_BYTES;
export const BY_VV: usize = BY_UV + POINT_BYTES;

function step(sum: v128, t: v128, term: v128): v128 {
  return f64x2.add(f64x2.mul(sum, t), term);
}

export function hornerOnCurve(form: usize, degree: i32, parameter: f64, order: i32): void {
  const t = f64x2.splat(parameter);
  let at = form + degree * POINT_BYTES;
  if (order === 0) return values(at, 0, degree, t, t);
  let xy = v128.load(at);
  let zw = v128.load(at, PAIR_BYTES);
  let slopeXy = f64x2.splat(0);
  let slopeZw = slopeXy;
  let halfBendXy = slopeXy;
  let halfBendZw = slopeXy;
  while (at > form) {
    at -= POINT_BYTES;
    halfBendXy = step(halfBendXy, t, slopeXy);
    halfBendZw = step(halfBendZw, t, slopeZw);
    slopeXy = step(slopeXy, t, xy);
    slopeZw = step(slopeZw, t, zw);
    xy = step(xy, t, v128.load(at));
    zw = step(zw, t, v128.load(at, PAIR_BYTES));
  }
  storePoint(VALUE, xy, zw);
  storePoint(BY_U, slopeXy, slopeZw);
  storePoint(BY_UU, f64x2.add(halfBendXy, halfBendXy), f64x2.add(halfBendZw, halfBendZw));
}

/** The coefficient of u^i v^j is point i (q + 1) + j of the form. */
export function hornerOnSurface(form: usize, p: i32, q: i32, u: f64, v: f64, order: i32): void {
  const last = form + ((p + 1) * (q + 1) - 1) * POINT_BYTES;
  if (order === 0) return values(last, p, q, f64x2.splat(u), f64x2.splat(v));
  if (order === 1) return withFirstDerivatives(last, p, q, f64x2.splat(u), f64x2.splat(v));
  withSecondDerivatives(last, p, q, f64x2.splat(u), f64x2.splat(v));
}

function storePoint(at: usize, xy: v128, zw: v128): void {
  v128.store(at, xy);
  v128.store(at, zw, PAIR_BYTES);
}

function values(last: usize, p: i32, q: i32, u: v128, v: v128): void {
  let xy = f64x2.splat(0);
  let zw = xy;
  for (let i = p, at = last; i >= 0; i--, at -= POINT_BYTES) {
    let rowXy = v128.load(at);
    let rowZw = v128.load(at, PAIR_BYTES);
    for (let j = q; j > 0; j--) {
      at -= POINT_BYTES;
      rowXy = step(rowXy, v, v128.load(at));
      rowZw = step(rowZw, v, v128.load(at, PAIR_BYTES));
    }
    xy = step(xy, u, rowXy);
    zw = step(zw, u, rowZw);
  }
  storePoint(VALUE, xy, zw);
}

function withFirstDerivatives(last: usize, p: i32, q: i32, u: v128, v: v128): void {
  let xy = f64x2.splat(0);
  let zw = xy;
  let byUXy = xy;
  let byUZw = xy;
  let byVXy = xy;
  let byVZw = xy;
  for (let i = p, at = last; i >= 0; i--, at -= POINT_BYTES) {
    let slopeXy = v128.load(at);
    let slopeZw = v128.load(at, PAIR_BYTES);
    at -= POINT_BYTES;
    let rowXy = step(slopeXy, v, v128.load(at));
    let rowZw = step(slopeZw, v, v128.load(at, PAIR_BYTES));
    for (let j = q; j > 1; j--) {
      at -= POINT_BYTES;
      slopeXy = step(slopeXy, v, rowXy);
      slopeZw = step(slopeZw, v, rowZw);
      rowXy = step(rowXy, v, v128.load(at));
      rowZw = step(rowZw, v, v128.load(at, PAIR_BYTES));
    }
    byUXy = step(byUXy, u, xy);
    byUZw = step(byUZw, u, zw);
    xy = step(xy, u, rowXy);
    zw = step(zw, u, rowZw);
    byVXy = step(byVXy, u, slopeXy);
    byVZw = step(byVZw, u, slopeZw);
  }
  storePoint(VALUE, xy, zw);
  storePoint(BY_U, byUXy, byUZw);
  storePoint(BY_V, byVXy, byVZw);
}

/** There are more sums than registers, so those over the rows grow where the results lie. */
function withSecondDerivatives(last: usize, p: i32, q: i32, u: v128, v: v128): void {
  const zero = f64x2.splat(0);
  for (let at = VALUE; at <= BY_VV; at += POINT_BYTES) storePoint(at, zero, zero);
  for (let i = p, at = last; i >= 0; i--, at -= POINT_BYTES) {
    let halfBendXy = zero;
    let halfBendZw = zero;
    let slopeXy = v128.load(at);
    let slopeZw = v128.load(at, PAIR_BYTES);
    at -= POINT_BYTES;
    let rowXy = step(slopeXy, v, v128.load(at));
    let rowZw = step(slopeZw, v, v128.load(at, PAIR_BYTES));
    for (let j = q; j > 1; j--) {
      at -= POINT_BYTES;
      halfBendXy = step(halfBendXy, v, slopeXy);
      halfBendZw = step(halfBendZw, v, slopeZw);
      slopeXy = step(slopeXy, v, rowXy);
      slopeZw = step(slopeZw, v, rowZw);
      rowXy = step(rowXy, v, v128.load(at));
      rowZw = step(rowZw, v, v128.load(at, PAIR_BYTES));
    }
    addRow(0, u, rowXy, slopeXy, halfBendXy);
    addRow(PAIR_BYTES, u, rowZw, slopeZw, halfBendZw);
  }
}

/** One step in u, on two coordinates of the results. */
function addRow(pair: usize, u: v128, row: v128, slope: v128, halfBend: v128): void {
  const s = v128.load(VALUE + pair);
  const su = v128.load(BY_U + pair);
  const sv = v128.load(BY_V + pair);
  v128.store(BY_UU + pair, step(v128.load(BY_UU + pair), u, f64x2.add(su, su)));
  v128.store(BY_UV + pair, step(v128.load(BY_UV + pair), u, sv));
  v128.store(BY_VV + pair, step(v128.load(BY_VV + pair), u, f64x2.add(halfBend, halfBend)));
  v128.store(BY_U + pair, step(su, u, s));
  v128.store(BY_V + pair, step(sv, u, slope));
  v128.store(VALUE + pair, step(s, u, row));
}

/** The x, y and z of one of the results. */
export function resultAt(address: usize): Vec3 {
  return changetype<Vec3>(address);
}

export function weightAt(address: usize): f64 {
  return load<f64>(address + VECTOR_BYTES);
}
