/** A point or a vector in space. */
export type Vec3 = readonly [x: number, y: number, z: number];

export const ORIGIN: Vec3 = [0, 0, 0];

export function add(a: Vec3, b: Vec3): Vec3 {
  return [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
}

export function subtract(a: Vec3, b: Vec3): Vec3 {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

export function scale(a: Vec3, factor: number): Vec3 {
  return [a[0] * factor, a[1] * factor, a[2] * factor];
}

/** a + factor b */
export function addScaled(a: Vec3, b: Vec3, factor: number): Vec3 {
  return [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]];
}

export function lerp(a: Vec3, b: Vec3, fraction: number): Vec3 {
  return [a[0] + fraction * (b[0] - a[0]), a[1] + fraction * (b[1] - a[1]), a[2] + fraction * (b[2] - a[2])];
}

export function dot(a: Vec3, b: Vec3): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** Math.hypot guards against overflow at ten times the cost. */
export function hypot(x: number, y: number, z: number = 0): number {
  return Math.sqrt(x * x + y * y + z * z);
}

export function norm(a: Vec3): number {
  return hypot(a[0], a[1], a[2]);
}

export function distance(a: Vec3, b: Vec3): number {
  return hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}

/** The unit vector along `a`; the zero vector stays zero. */
export function normalize(a: Vec3): Vec3 {
  const length = norm(a);
  return length > 0 ? scale(a, 1 / length) : a;
}

/** The part of `a` that is perpendicular to a unit vector. */
export function reject(a: Vec3, unit: Vec3): Vec3 {
  return addScaled(a, unit, -dot(a, unit));
}

/** In radians, 0 to pi. Unlike acos it keeps small angles. */
export function angleBetween(a: Vec3, b: Vec3): number {
  return Math.atan2(norm(cross(a, b)), dot(a, b));
}

/** Some unit vector perpendicular to a unit vector. */
export function perpendicularTo(unit: Vec3): Vec3 {
  return normalize(reject(Math.abs(unit[0]) < 0.9 ? [1, 0, 0] : [0, 1, 0], unit));
}

/** Where along the segment from `a` to `b`, 0 to 1, it is nearest to a point. */
export function fractionAlongSegment(point: Vec3, a: Vec3, b: Vec3): number {
  const x = b[0] - a[0];
  const y = b[1] - a[1];
  const z = b[2] - a[2];
  const along = (point[0] - a[0]) * x + (point[1] - a[1]) * y + (point[2] - a[2]) * z;
  return along > 0 ? Math.min(1, along / (x * x + y * y + z * z)) : 0;
}

export function distanceToSegment(point: Vec3, a: Vec3, b: Vec3): number {
  const fraction = fractionAlongSegment(point, a, b);
  return hypot(
    a[0] + fraction * (b[0] - a[0]) - point[0],
    a[1] + fraction * (b[1] - a[1]) - point[1],
    a[2] + fraction * (b[2] - a[2]) - point[2],
  );
}

export function readVector(values: ArrayLike<number>, offset: number): Vec3 {
  return [values[offset], values[offset + 1], values[offset + 2]];
}

/** The product of two vectors that lie at these offsets. */
export function dotAt(a: Float64Array, aOffset: number, b: Float64Array, bOffset: number): number {
  return a[aOffset] * b[bOffset] + a[aOffset + 1] * b[bOffset + 1] + a[aOffset + 2] * b[bOffset + 2];
}

export function lengthAt(values: Float64Array, at: number): number {
  return Math.sqrt(values[at] * values[at] + values[at + 1] * values[at + 1] + values[at + 2] * values[at + 2]);
}

/** Writes the cross product of the vectors at two offsets at the start of `out`. */
export function writeCrossAt(values: Float64Array, a: number, b: number, out: Float64Array): void {
  out[0] = values[a + 1] * values[b + 2] - values[a + 2] * values[b + 1];
  out[1] = values[a + 2] * values[b] - values[a] * values[b + 2];
  out[2] = values[a] * values[b + 1] - values[a + 1] * values[b];
}

const crossed = new Float64Array(3);

export function crossLengthAt(values: Float64Array, a: number, b: number): number {
  writeCrossAt(values, a, b, crossed);
  return lengthAt(crossed, 0);
}

export function writeVector(values: Float64Array, offset: number, vector: Vec3): void {
  values[offset] = vector[0];
  values[offset + 1] = vector[1];
  values[offset + 2] = vector[2];
}
