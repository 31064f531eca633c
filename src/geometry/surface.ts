import type { Box } from './box.js';
import type { Order, Side } from './curve.js';
import type { Address } from './kernel/exports.js';
import type { ParameterRange } from './parameter-range.js';
import { cross, normalize, readVector, scale, type Vec3 } from './vector.js';

/** Offsets of the results of `Surface.evaluate`; the point is at 0. */
export const SU = 3;
export const SV = 6;
export const SUU = 9;
export const SUV = 12;
export const SVV = 15;
export const SURFACE_RESULT_SIZE = 18;

export type Direction = 'u' | 'v';

export const DIRECTIONS: readonly Direction[] = ['u', 'v'];

export const ACROSS: Readonly<Record<Direction, Direction>> = { u: 'v', v: 'u' };

export interface Uv {
  readonly u: number;
  readonly v: number;
}

/** The point whose parameter in `direction` is `value`. */
export function uvOf(direction: Direction, value: number, other: number): Uv {
  return direction === 'u' ? { u: value, v: other } : { u: other, v: value };
}

/** The point of a surface that is nearest to some other point. */
export interface Foot extends Uv {
  readonly distance: number;
}

/** A rectangle in the parameter plane. In a closed direction it may pass the end of the range. */
export interface Rectangle {
  readonly u0: number;
  readonly u1: number;
  readonly v0: number;
  readonly v1: number;
}

/** The parts below and above a parameter line; by default the middle one. */
export function splitRectangle(
  { u0, u1, v0, v1 }: Rectangle,
  direction: Direction,
  cut: number = direction === 'u' ? (u0 + u1) / 2 : (v0 + v1) / 2,
): [Rectangle, Rectangle] {
  const inU = direction === 'u';
  return [
    { u0, u1: inU ? cut : u1, v0, v1: inU ? v1 : cut },
    { u0: inU ? cut : u0, u1, v0: inU ? v0 : cut, v1 },
  ];
}

/** A parameter line that has shrunk to a point: the `fixed` parameter is `at`, and the other has no meaning. */
export interface Pole {
  readonly fixed: Direction;
  readonly at: number;
  readonly point: Vec3;
}

/** A parametric surface in mm, with angles in radians. */
export interface Surface {
  /** Where the kernel has it. */
  readonly address: Address;
  /** A closed direction has a period, and takes any parameter. */
  readonly u: ParameterRange;
  readonly v: ParameterRange;
  readonly poles: readonly Pole[];
  /** -1 where the normal of ISO 10303-42 is opposite to Su x Sv, as on the lemon of a torus. */
  normalSign(v: number): 1 | -1;
  /** As `Curve.degree`. */
  degree(direction: Direction): number;
  /** Writes S, then Su and Sv, then Suu, Suv and Svv, up to `order`, into `out`. */
  evaluate(u: number, v: number, order: Order, out: Float64Array, uSide?: Side, vSide?: Side): void;
  /** The nearest point of the whole surface, within its ranges. */
  project(point: Vec3): Foot;
  /**
   * The nearest point that a descent from (u, v) reaches, within the ranges. Much cheaper than `project` on a
   * free-form surface, and its distance is never smaller.
   */
  projectFrom(point: Vec3, u: number, v: number): Foot;
  /** As `Curve.breaks`, for one parameter. */
  breaks(direction: Direction, from: number, to: number): number[];
  /** A box that holds the image of a finite rectangle, and shrinks onto it as the rectangle gets smaller. */
  box(rectangle: Rectangle): Box;
}

const result = new Float64Array(SURFACE_RESULT_SIZE);

export function pointOnSurface(surface: Surface, u: number, v: number): Vec3 {
  surface.evaluate(u, v, 0, result);
  return readVector(result, 0);
}

/** The unit normal as ISO 10303-42 defines it. It is zero or noise at a pole. */
export function normalOfSurface(surface: Surface, u: number, v: number, uSide?: Side, vSide?: Side): Vec3 {
  surface.evaluate(u, v, 1, result, uSide, vSide);
  return scale(normalize(cross(readVector(result, SU), readVector(result, SV))), surface.normalSign(v));
}

/** The whole parameter rectangle; its sides are infinite where the surface is unbounded. */
export function wholeRectangle({ u, v }: Surface): Rectangle {
  return { u0: u.start, u1: u.end, v0: v.start, v1: v.end };
}

export function isBounded({ u, v }: Surface): boolean {
  return Number.isFinite(u.end - u.start) && Number.isFinite(v.end - v.start);
}
