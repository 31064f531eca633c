import { QUADRANT } from '../base/tolerances';
import { angleBetween, dot, Vec3 } from '../base/vector';
import { ArcPiece } from './arc-piece';
import { separation } from './piece-separation';

/** Pieces whose tangents keep within this angle of their chords, in radians, gain little from being split. */
const STRAIGHT_ENOUGH: f64 = 0.05;
const MAX_DEPTH = 12;

const first = new Vec3();
const second = new Vec3();
const axis = new Vec3();

/**
 * Whether so much as `length` of either piece could lie within `reach` of the other. A cheap test that clears the
 * edges which only meet at a vertex.
 */
export function mayRunTogether(a: ArcPiece, b: ArcPiece, reach: f64, length: f64): bool {
  return lengthLeft(a, b, reach, length, 0) <= 0;
}

/** What remains of `length` when the contact of two pieces is taken off it. */
function lengthLeft(a: ArcPiece, b: ArcPiece, reach: f64, length: f64, depth: i32): f64 {
  if (length <= 0 || separation(a, b) > reach) return length;
  const bound = contactBound(a, b, reach);
  if (bound < length / 2 || depth === MAX_DEPTH || Math.max(a.spread, b.spread) < STRAIGHT_ENOUGH)
    return length - bound;
  if (a.spread >= b.spread)
    return lengthLeft(a.high, b, reach, lengthLeft(a.low, b, reach, length, depth + 1), depth + 1);
  return lengthLeft(a, b.high, reach, lengthLeft(a, b.low, reach, length, depth + 1), depth + 1);
}

/** If both pieces advance steadily along some axis, they are close only where their extents along it are. */
function contactBound(a: ArcPiece, b: ArcPiece, reach: f64): f64 {
  const spread = Math.max(a.spread, b.spread);
  if (spread >= QUADRANT || a.chord === 0 || b.chord === 0) return Infinity;
  const turn = angleBetween(
    first.setDifference(a.end, a.start).normalize(),
    second.setDifference(b.end, b.start).normalize(),
  );
  const forward = boundAlong(a, b, 1, turn / 2 + spread, reach);
  return Math.min(forward, boundAlong(a, b, -1, (Math.PI - turn) / 2 + spread, reach));
}

/** Along the mean of the first chord and `sign` times the second, from which no tangent tilts by more than `tilt`. */
function boundAlong(a: ArcPiece, b: ArcPiece, sign: f64, tilt: f64, reach: f64): f64 {
  if (tilt >= QUADRANT) return Infinity;
  axis.copy(first).addScaled(second, sign).normalize();
  const p = dot(a.start, axis);
  const q = dot(a.end, axis);
  const r = dot(b.start, axis);
  const s = dot(b.end, axis);
  const common = Math.min(Math.max(p, q), Math.max(r, s)) - Math.max(Math.min(p, q), Math.min(r, s));
  return (Math.max(0, common) + 2 * reach) / Math.cos(tilt);
}
