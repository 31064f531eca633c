import type { Direction } from '../surface.js';
import { add, cross, dot, hypot, norm, normalize, scale, subtract, type Vec3 } from '../vector.js';
import { controlPoint, type BezierPatch } from './control-points.js';

/** What the control net of a Bezier patch proves of every point of it. */
export interface PatchBounds {
  /** No principal curvature is larger in size. */
  readonly curvature: number;
  /** The sine of the angle between Su and Sv is never less. */
  readonly sine: number;
  /** The direction in which halving is likelier to tighten the bounds. */
  readonly loose: Direction;
}

/** Offsets of the homogeneous point and of its derivatives in `low` and `high`; each has x, y, z and w. */
const POINT = 0;
const U = 4;
const V = 8;
const UU = 12;
const UV = 16;
const VV = 20;
const W = 3;

const low = new Float64Array(VV + 4);
const high = new Float64Array(VV + 4);
/** The greatest absolute values; for x, y and z, once the weight has been divided out. */
const size = new Float64Array(VV + 4);
let local = new Float64Array(256);

/**
 * Interval arithmetic on the derivatives, in a skew frame whose x and y run along the patch's two sides. In it the
 * terms that make a flat patch flat are small one by one, however long, thin or unevenly parametrised it is.
 */
export function boundsOfPatch(patch: BezierPatch): PatchBounds {
  const { uDegree, vDegree, points } = patch;
  const last = points.length / 4 - 1;
  const a = controlPoint(points, 0);
  const b = controlPoint(points, vDegree);
  const c = controlPoint(points, last - vDegree);
  const d = controlPoint(points, last);
  const x = normalize(subtract(add(c, d), add(a, b)));
  const y = normalize(subtract(add(b, d), add(a, c)));
  const skew = norm(cross(x, y));
  if (!(skew > 0)) return { curvature: Infinity, sine: 0, loose: uDegree > vDegree ? 'u' : 'v' };
  const z = scale(cross(x, y), 1 / skew);
  toFrame(
    points,
    scale(add(add(a, b), add(c, d)), 1 / 4),
    scale(cross(y, z), 1 / skew),
    scale(cross(z, x), 1 / skew),
    z,
  );
  for (let k = 0; k < 4; k++) spanDerivatives(uDegree, vDegree, k);
  divideByWeight();

  const advance = Math.max(0, low[U]) * Math.max(0, low[V + 1]) - size[U + 1] * size[V];
  const leastArea = skew * Math.max(0, advance);
  const uSpeed = hypot(size[U] + size[U + 1], size[U + 2]);
  const vSpeed = hypot(size[V] + size[V + 1], size[V + 2]);
  const bending = lift(UU) * vSpeed * vSpeed + 2 * lift(UV) * uSpeed * vSpeed + lift(VV) * uSpeed * uSpeed;
  return {
    curvature: leastArea > 0 ? (skew * bending) / leastArea ** 3 : Infinity,
    sine: leastArea > 0 ? leastArea / (uSpeed * vSpeed) : 0,
    loose: unevenness(UU, UV, uSpeed, vSpeed) > unevenness(VV, UV, vSpeed, uSpeed) ? 'u' : 'v',
  };
}

/** Fills `local`, and the sizes of the points themselves. The axes are the duals of the frame's. */
function toFrame(points: readonly number[], origin: Vec3, x: Vec3, y: Vec3, z: Vec3): void {
  if (local.length < points.length) local = new Float64Array(points.length);
  const x0 = dot(origin, x);
  const y0 = dot(origin, y);
  const z0 = dot(origin, z);
  size.fill(0);
  low[POINT + W] = Infinity;
  high[POINT + W] = 0;
  for (let at = 0; at < points.length; at += 4) {
    const weight = (local[at + W] = points[at + W]);
    local[at] = points[at] * x[0] + points[at + 1] * x[1] + points[at + 2] * x[2] - weight * x0;
    local[at + 1] = points[at] * y[0] + points[at + 1] * y[1] + points[at + 2] * y[2] - weight * y0;
    local[at + 2] = points[at] * z[0] + points[at + 1] * z[1] + points[at + 2] * z[2] - weight * z0;
    for (let k = 0; k < 3; k++)
      if (Math.abs(local[at + k]) > size[k] * weight) size[k] = Math.abs(local[at + k]) / weight;
    include(POINT + W, weight);
  }
}

function include(at: number, value: number): void {
  if (value < low[at]) low[at] = value;
  if (value > high[at]) high[at] = value;
}

/** The derivatives of a Bezier patch lie between the least and the greatest differences of its net. */
function spanDerivatives(p: number, q: number, k: number): void {
  const net = local;
  const row = 4 * (q + 1);
  for (let at = U + k; at <= VV + k; at += 4) {
    low[at] = at < UU ? Infinity : 0;
    high[at] = at < UU ? -Infinity : 0;
  }
  for (let i = 0, at = k; i <= p; i++) {
    for (let j = 0; j <= q; j++, at += 4) {
      const here = net[at];
      if (i < p) include(U + k, p * (net[at + row] - here));
      if (j < q) include(V + k, q * (net[at + 4] - here));
      if (i + 1 < p) include(UU + k, p * (p - 1) * (net[at + 2 * row] - 2 * net[at + row] + here));
      if (j + 1 < q) include(VV + k, q * (q - 1) * (net[at + 8] - 2 * net[at + 4] + here));
      if (i < p && j < q) include(UV + k, p * q * (net[at + row + 4] - net[at + row] - net[at + 4] + here));
    }
  }
  for (let at = U + k; at <= VV + k; at += 4) size[at] = Math.max(-low[at], high[at]);
}

/** The quotient rule, on bounds. Of `low`, only the two entries that say how fast the patch advances are kept true. */
function divideByWeight(): void {
  const inverse = 1 / low[POINT + W];
  const wu = size[U + W];
  const wv = size[V + W];
  for (let k = 0; k < 3; k++) {
    const su = (size[U + k] = (size[U + k] + wu * size[k]) * inverse);
    const sv = (size[V + k] = (size[V + k] + wv * size[k]) * inverse);
    size[UU + k] = (size[UU + k] + 2 * wu * su + size[UU + W] * size[k]) * inverse;
    size[UV + k] = (size[UV + k] + wu * sv + wv * su + size[UV + W] * size[k]) * inverse;
    size[VV + k] = (size[VV + k] + 2 * wv * sv + size[VV + W] * size[k]) * inverse;
  }
  low[U] = (low[U] - wu * size[0]) / high[POINT + W];
  low[V + 1] = (low[V + 1] - wv * size[1]) / high[POINT + W];
}

/** A bound on the determinant of Su, Sv and the second derivative at an offset. */
function lift(at: number): number {
  return (
    size[at] * (size[U + 1] * size[V + 2] + size[U + 2] * size[V + 1]) +
    size[at + 1] * (size[U + 2] * size[V] + size[U] * size[V + 2]) +
    size[at + 2] * (size[U] * size[V + 1] + size[U + 1] * size[V])
  );
}

/** By what share of themselves the two first derivatives change along one direction. */
function unevenness(second: number, mixed: number, speed: number, otherSpeed: number): number {
  const along = hypot(size[second], size[second + 1], size[second + 2]) / speed;
  return along + hypot(size[mixed], size[mixed + 1], size[mixed + 2]) / otherSpeed;
}

/** De Casteljau's algorithm at the middle of one direction. */
export function halvesOfPatch(patch: BezierPatch, direction: Direction): [BezierPatch, BezierPatch] {
  const { uDegree, vDegree, points } = patch;
  const row = 4 * (vDegree + 1);
  const [degree, step] = direction === 'u' ? [uDegree, row] : [vDegree, 4];
  const [lines, lineStep] = direction === 'u' ? [vDegree + 1, 4] : [uDegree + 1, row];
  const lower = points.slice();
  const upper = points.slice();
  for (let line = 0; line < lines; line++) {
    for (let first = line * lineStep; first < line * lineStep + 4; first++) {
      for (let round = 1; round <= degree; round++) {
        for (let at = first; at <= first + (degree - round) * step; at += step) {
          upper[at] = (upper[at] + upper[at + step]) / 2;
        }
        lower[first + round * step] = upper[first];
      }
    }
  }
  return [
    { uDegree, vDegree, points: lower },
    { uDegree, vDegree, points: upper },
  ];
}
