import type { Vec3 } from '../../src/geometry/vector.js';

/** A uniform cubic B-spline rises to this share of the height of one raised control point. */
export const PEAK_SHARE = 2 / 3;

/**
 * One direction of a cubic spline from 0 to `length`, straight and of even speed, with four spans of `width` around
 * `at`. Control point `raised` acts on those four alone.
 */
export function clusteredKnots(length: number, at: number, width: number) {
  const knots = [0, 0, 0, 0, ...[-2, -1, 0, 1, 2].map((i) => at + i * width), length, length, length, length];
  const positions = knots.slice(4).map((_, i) => (knots[i + 1] + knots[i + 2] + knots[i + 3]) / 3);
  return { knots, positions, raised: 4 };
}

export interface Pimple {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The net and knots of the square from 0 to `size` at the level z, flat but for a pimple of exactly that height. */
export function pimpledPlate(size: number, { x, y, width, height }: Pimple, z = 0) {
  const [u, v] = [clusteredKnots(size, x, width), clusteredKnots(size, y, width)];
  const lift = (i: number, j: number) => (i === u.raised && j === v.raised ? height / PEAK_SHARE ** 2 : 0);
  const rows = u.positions.map((px, i) => v.positions.map((py, j): Vec3 => [px, py, z + lift(i, j)]));
  return { rows, knots: { uKnots: u.knots, vKnots: v.knots } };
}
