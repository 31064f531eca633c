import { Box } from '../base/box';
import { Numbers } from '../base/numbers';
import { Vec3 } from '../base/vector';
import { PAIR_BYTES, POINT_SIZE } from './knot-vector';

export function weightOf(points: Numbers, index: i32): f64 {
  return points[POINT_SIZE * index + 3];
}

export function controlPoint(points: Numbers, index: i32, out: Vec3): Vec3 {
  const at = POINT_SIZE * index;
  const weight = points[at + 3];
  out.copy(changetype<Vec3>(points.addressOf(at)));
  return weight === 1 ? out : out.set(out.x / weight, out.y / weight, out.z / weight);
}

const point = new Vec3();

/** Grows a box around `count` control points from `first` on. */
export function includeControlPoints(box: Box, points: Numbers, first: i32, count: i32): void {
  for (let index = first; index < first + count; index++) box.include(controlPoint(points, index, point));
}

export function isRational(points: Numbers): bool {
  for (let index = 0; POINT_SIZE * index < points.length; index++) if (weightOf(points, index) !== 1) return true;
  return false;
}

/** Writes the sum of `count` homogeneous points that lie `stride` bytes apart, each times a number of `factors`. */
export function weigh(from: usize, stride: usize, count: i32, factors: usize, to: usize): void {
  let xy = f64x2.splat(0);
  let zw = xy;
  for (let i = 0; i < count; i++) {
    const factor = f64x2.splat(load<f64>(factors + i * sizeof<f64>()));
    xy = f64x2.add(xy, f64x2.mul(factor, v128.load(from + i * stride)));
    zw = f64x2.add(zw, f64x2.mul(factor, v128.load(from + i * stride, PAIR_BYTES)));
  }
  v128.store(to, xy);
  v128.store(to, zw, PAIR_BYTES);
}

/** Writes `a` times the homogeneous point at `first` plus `b` times that at `second`. */
export function combine(first: usize, a: f64, second: usize, b: f64, to: usize): void {
  const xy = f64x2.add(times(first, a), times(second, b));
  const zw = f64x2.add(times(first + PAIR_BYTES, a), times(second + PAIR_BYTES, b));
  v128.store(to, xy);
  v128.store(to, zw, PAIR_BYTES);
}

function times(pair: usize, factor: f64): v128 {
  return f64x2.mul(v128.load(pair), f64x2.splat(factor));
}
