// Horner's rule on polynomials with homogeneous points for coefficients. No other code runs nearly as often, so there
// is a routine for each order of derivative. The inner ones take two of the four coordinates at a time.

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

export function hornerOnCurve(form: usize, degree: i32, parameter: f64): void {
  const t = f64x2.splat(parameter);
  for (let pair: usize = 0; pair < POINT_BYTES; pair += PAIR_BYTES) {
    let value = v128.load(form + degree * POINT_BYTES + pair);
    let slope = f64x2.splat(0);
    let halfBend = slope;
    for (let i = degree - 1; i >= 0; i--) {
      halfBend = step(halfBend, t, slope);
      slope = step(slope, t, value);
      value = step(value, t, v128.load(form + i * POINT_BYTES + pair));
    }
    v128.store(VALUE + pair, value);
    v128.store(BY_U + pair, slope);
    v128.store(BY_UU + pair, f64x2.add(halfBend, halfBend));
  }
}

/** The coefficient of u^i v^j is point i (q + 1) + j of the form. */
export function hornerOnSurface(form: usize, p: i32, q: i32, u: f64, v: f64, order: i32): void {
  const last = form + ((p + 1) * (q + 1) - 1) * POINT_BYTES;
  if (order === 0) return values(last, p, q, f64x2.splat(u), f64x2.splat(v));
  for (let pair: usize = 0; pair < POINT_BYTES; pair += PAIR_BYTES) {
    if (order === 1) withFirstDerivatives(last + pair, p, q, f64x2.splat(u), f64x2.splat(v), pair);
    else withSecondDerivatives(last + pair, p, q, f64x2.splat(u), f64x2.splat(v), pair);
  }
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
  v128.store(VALUE, xy);
  v128.store(VALUE, zw, PAIR_BYTES);
}

function withFirstDerivatives(last: usize, p: i32, q: i32, u: v128, v: v128, pair: usize): void {
  let s = f64x2.splat(0);
  let su = s;
  let sv = s;
  for (let i = p, at = last; i >= 0; i--, at -= POINT_BYTES) {
    let row = v128.load(at);
    let slope = f64x2.splat(0);
    for (let j = q; j > 0; j--) {
      at -= POINT_BYTES;
      slope = step(slope, v, row);
      row = step(row, v, v128.load(at));
    }
    su = step(su, u, s);
    s = step(s, u, row);
    sv = step(sv, u, slope);
  }
  v128.store(VALUE + pair, s);
  v128.store(BY_U + pair, su);
  v128.store(BY_V + pair, sv);
}

function withSecondDerivatives(last: usize, p: i32, q: i32, u: v128, v: v128, pair: usize): void {
  let s = f64x2.splat(0);
  let su = s;
  let sv = s;
  let halfSuu = s;
  let suv = s;
  let halfSvv = s;
  for (let i = p, at = last; i >= 0; i--, at -= POINT_BYTES) {
    let row = v128.load(at);
    let slope = f64x2.splat(0);
    let halfBend = slope;
    for (let j = q; j > 0; j--) {
      at -= POINT_BYTES;
      halfBend = step(halfBend, v, slope);
      slope = step(slope, v, row);
      row = step(row, v, v128.load(at));
    }
    halfSuu = step(halfSuu, u, su);
    su = step(su, u, s);
    s = step(s, u, row);
    suv = step(suv, u, sv);
    sv = step(sv, u, slope);
    halfSvv = step(halfSvv, u, halfBend);
  }
  v128.store(VALUE + pair, s);
  v128.store(BY_U + pair, su);
  v128.store(BY_V + pair, sv);
  v128.store(BY_UU + pair, f64x2.add(halfSuu, halfSuu));
  v128.store(BY_UV + pair, suv);
  v128.store(BY_VV + pair, f64x2.add(halfSvv, halfSvv));
}

/** The x, y and z of one of the results. */
export function resultAt(address: usize): Vec3 {
  return changetype<Vec3>(address);
}

export function weightAt(address: usize): f64 {
  return load<f64>(address + VECTOR_BYTES);
}
