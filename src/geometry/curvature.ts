import { SU, SUU, SUV, SV, SVV } from './surface.js';
import {
  addScaled,
  angleBetween,
  cross,
  dot,
  dotAt,
  lengthAt,
  norm,
  normalize,
  readVector,
  reject,
  scale,
  writeCrossAt,
  type Vec3,
} from './vector.js';

/** From the first two derivatives of a curve: points to the centre of curvature, and is 1 / radius long. */
export function curvatureVector(first: Vec3, second: Vec3): Vec3 {
  return scale(reject(second, normalize(first)), 1 / dot(first, first));
}

/** Su x Sv, as `shapeOperator` last found it. */
const across = new Float64Array(3);

/** The shape operator in an orthonormal frame along Su: unlike H^2 - K, this loses no digits at an umbilic. */
function shapeOperator(d: Float64Array): { along: number; twist: number; athwart: number } {
  writeCrossAt(d, SU, SV, across);
  const area = lengthAt(across, 0);
  const uu = dotAt(d, SUU, across, 0) / area;
  const uv = dotAt(d, SUV, across, 0) / area;
  const vv = dotAt(d, SVV, across, 0) / area;
  const speedSquared = dotAt(d, SU, d, SU);
  const shear = dotAt(d, SU, d, SV) / speedSquared;
  const along = uu / speedSquared;
  const twist = (uv - shear * uu) / area;
  const athwart = ((vv - 2 * shear * uv + shear * shear * uu) * speedSquared) / (area * area);
  return { along, twist, athwart };
}

/** The larger of |k1| and |k2|, from the fundamental forms of an evaluation of order 2. */
export function largestPrincipalCurvature(derivatives: Float64Array): number {
  const { along, twist, athwart } = shapeOperator(derivatives);
  return Math.abs(along + athwart) / 2 + Math.sqrt(((along - athwart) / 2) ** 2 + twist * twist);
}

/** Positive where the surface bends towards the normal. */
export interface PrincipalCurvatures {
  readonly larger: number;
  readonly smaller: number;
  /** That of the larger. */
  readonly direction: Vec3;
}

/** From an evaluation of order 2, and the unit normal on either side of the surface. */
export function principalCurvatures(derivatives: Float64Array, normal: Vec3): PrincipalCurvatures {
  const { along, twist, athwart } = shapeOperator(derivatives);
  const sign = dot(readVector(across, 0), normal) < 0 ? -1 : 1;
  const mean = (sign * (along + athwart)) / 2;
  const half = Math.sqrt(((along - athwart) / 2) ** 2 + twist * twist);
  const angle = Math.atan2(2 * sign * twist, sign * (along - athwart)) / 2;
  const x = normalize(readVector(derivatives, SU));
  const direction = addScaled(scale(x, Math.cos(angle)), cross(normal, x), sign * Math.sin(angle));
  return { larger: mean + half, smaller: mean - half, direction };
}

/** How two curvature vectors differ: the angle between them in radians, and 2 |r1 - r2| / (r1 + r2). */
export type CurvatureJump = readonly [angle: number, ratio: number];

/** The ratio of a flat side against a curved one, which no two finite radii reach. */
export const FLAT_AGAINST_CURVED = 2;

/** Radii with a ratio up to this are not told apart by the flat limit. */
const SAME_RADIUS = 1e-3;

export function curvatureJump(before: Vec3, after: Vec3, flatRadius: number): CurvatureJump {
  const first = norm(before);
  const second = norm(after);
  if (Math.max(first, second) * flatRadius < 1 || first + second === 0) return [0, 0];
  const ratio = (2 * Math.abs(first - second)) / (first + second);
  if (Math.min(first, second) * flatRadius < 1) return [0, ratio <= SAME_RADIUS ? 0 : FLAT_AGAINST_CURVED];
  return [angleBetween(before, after), ratio];
}
