import { cross, dot, norm, normalize, ORIGIN, perpendicularTo, reject, subtract, type Vec3 } from './vector.js';

/** An origin and three orthonormal axes. As a transformation it takes local coordinates to the outer ones. */
export interface Frame {
  readonly origin: Vec3;
  readonly x: Vec3;
  readonly y: Vec3;
  readonly z: Vec3;
}

export const WORLD: Frame = { origin: ORIGIN, x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };

/** A reference direction closer than this (the sine of the angle) to the axis defines no x axis. */
const PARALLEL = 1e-12;

/** The right-handed frame whose z is along `axis` and whose x is as near to `reference` as it can be. */
export function frameFromAxes(origin: Vec3, axis: Vec3, reference: Vec3 = WORLD.x): Frame {
  const z = normalize(axis);
  const across = reject(normalize(reference), z);
  const x = norm(across) > PARALLEL ? normalize(across) : perpendicularTo(z);
  return { origin, x, y: cross(z, x), z };
}

export function vectorFromFrame({ x, y, z }: Frame, local: Vec3): Vec3 {
  return [
    local[0] * x[0] + local[1] * y[0] + local[2] * z[0],
    local[0] * x[1] + local[1] * y[1] + local[2] * z[1],
    local[0] * x[2] + local[1] * y[2] + local[2] * z[2],
  ];
}

export function pointFromFrame(frame: Frame, local: Vec3): Vec3 {
  const offset = vectorFromFrame(frame, local);
  return [frame.origin[0] + offset[0], frame.origin[1] + offset[1], frame.origin[2] + offset[2]];
}

export function vectorToFrame(frame: Frame, vector: Vec3): Vec3 {
  return [dot(vector, frame.x), dot(vector, frame.y), dot(vector, frame.z)];
}

export function pointToFrame(frame: Frame, point: Vec3): Vec3 {
  return vectorToFrame(frame, subtract(point, frame.origin));
}

/** Writes the vector with local coordinates (a, b, c) into `out`, allocating nothing. */
export function writeLocalVector(frame: Frame, a: number, b: number, c: number, out: Float64Array, at: number): void {
  const { x, y, z } = frame;
  out[at] = a * x[0] + b * y[0] + c * z[0];
  out[at + 1] = a * x[1] + b * y[1] + c * z[1];
  out[at + 2] = a * x[2] + b * y[2] + c * z[2];
}

/** Writes the point with local coordinates (a, b, c) at the start of `out`. */
export function writeLocalPoint(frame: Frame, a: number, b: number, c: number, out: Float64Array): void {
  writeLocalVector(frame, a, b, c, out, 0);
  out[0] += frame.origin[0];
  out[1] += frame.origin[1];
  out[2] += frame.origin[2];
}

/** A rigid motion, possibly mirrored (a left-handed frame), after a uniform scaling about the origin. */
export interface Similarity {
  readonly frame: Frame;
  readonly scale: number;
}
