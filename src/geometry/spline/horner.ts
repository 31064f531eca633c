// Horner's rule on polynomials with homogeneous points for coefficients, all within one store. There is a routine for
// each order of derivative, with the four coordinates spelled out, since no other code runs nearly as often.

/** A homogeneous point takes four numbers, and so does each coefficient. */
export const POINT = 4;
export const WEIGHT = 3;

/** A value and two derivatives. */
export const JET = 3 * POINT;

/** Results lie at the start: the derivative of order i in u and j in v at j JET + i POINT. A curve has only u. */
export const jets = new Float64Array(2 ** 18);

/** Where some polynomials of one degree lie in `jets`, and where their results go, a JET apart. */
export interface Polynomials {
  first: number;
  count: number;
  /** From one polynomial to the next. */
  step: number;
  /** From one coefficient to the next. */
  stride: number;
  degree: number;
  results: number;
  parameter: number;
}

export function horner(polynomials: Polynomials, order: number): void {
  if (order === 0) values(polynomials);
  else if (order === 1) withFirstDerivatives(polynomials);
  else withSecondDerivatives(polynomials);
}

function values({ first, count, step, stride, degree, results, parameter: t }: Polynomials): void {
  for (let i = 0, place = first, to = results; i < count; i++, place += step, to += JET) {
    let at = place + degree * stride;
    let x = jets[at];
    let y = jets[at + 1];
    let z = jets[at + 2];
    let w = jets[at + 3];
    for (at -= stride; at >= place; at -= stride) {
      x = x * t + jets[at];
      y = y * t + jets[at + 1];
      z = z * t + jets[at + 2];
      w = w * t + jets[at + 3];
    }
    writePoint(to, x, y, z, w);
  }
}

function withFirstDerivatives({ first, count, step, stride, degree, results, parameter: t }: Polynomials): void {
  for (let i = 0, place = first, to = results; i < count; i++, place += step, to += JET) {
    let at = place + degree * stride;
    let x = jets[at];
    let y = jets[at + 1];
    let z = jets[at + 2];
    let w = jets[at + 3];
    let dx = 0;
    let dy = 0;
    let dz = 0;
    let dw = 0;
    for (at -= stride; at >= place; at -= stride) {
      dx = dx * t + x;
      dy = dy * t + y;
      dz = dz * t + z;
      dw = dw * t + w;
      x = x * t + jets[at];
      y = y * t + jets[at + 1];
      z = z * t + jets[at + 2];
      w = w * t + jets[at + 3];
    }
    writePoint(to, x, y, z, w);
    writePoint(to + POINT, dx, dy, dz, dw);
  }
}

/** Twelve running sums do not fit the registers, so this one takes the coordinates two at a time. */
function withSecondDerivatives({ first, count, step, stride, degree, results, parameter: t }: Polynomials): void {
  for (let i = 0; i < 2 * count; i++) {
    const place = first + (i >> 1) * step + 2 * (i & 1);
    const to = results + (i >> 1) * JET + 2 * (i & 1);
    let at = place + degree * stride;
    let x = jets[at];
    let y = jets[at + 1];
    let dx = 0;
    let dy = 0;
    let ddx = 0;
    let ddy = 0;
    for (at -= stride; at >= place; at -= stride) {
      ddx = ddx * t + dx;
      ddy = ddy * t + dy;
      dx = dx * t + x;
      dy = dy * t + y;
      x = x * t + jets[at];
      y = y * t + jets[at + 1];
    }
    jets[to] = x;
    jets[to + 1] = y;
    jets[to + POINT] = dx;
    jets[to + POINT + 1] = dy;
    jets[to + 2 * POINT] = 2 * ddx;
    jets[to + 2 * POINT + 1] = 2 * ddy;
  }
}

export function writePoint(to: number, x: number, y: number, z: number, w: number): void {
  jets[to] = x;
  jets[to + 1] = y;
  jets[to + 2] = z;
  jets[to + 3] = w;
}
