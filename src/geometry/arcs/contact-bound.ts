import { addScaled, angleBetween, dot, normalize, subtract, type Vec3 } from '../vector.js';
import type { ArcPiece } from './arc-piece.js';
import { separation } from './piece-separation.js';

/** Pieces whose tangents keep within this angle of their chords, in radians, gain little from being split. */
const STRAIGHT_ENOUGH = 0.05;
const MAX_DEPTH = 12;

/**
 * Whether so much as `length` of either piece could lie within `reach` of the other. A cheap test that clears the
 * edges which only meet at a vertex.
 */
export function mayRunTogether(a: ArcPiece, b: ArcPiece, reach: number, length: number): boolean {
  let total = 0;
  const add = (first: ArcPiece, second: ArcPiece, depth: number): void => {
    if (total >= length || separation(first, second) > reach) return;
    const bound = contactBound(first, second, reach);
    if (
      bound < (length - total) / 2 ||
      depth === MAX_DEPTH ||
      Math.max(first.spread, second.spread) < STRAIGHT_ENOUGH
    ) {
      total += bound;
    } else if (first.spread >= second.spread) for (const half of first.halves()) add(half, second, depth + 1);
    else for (const half of second.halves()) add(first, half, depth + 1);
  };
  add(a, b, 0);
  return total >= length;
}

/** If both pieces advance steadily along some axis, they are close only where their extents along it are. */
function contactBound(a: ArcPiece, b: ArcPiece, reach: number): number {
  const spread = Math.max(a.spread, b.spread);
  if (spread >= Math.PI / 2 || a.chord === 0 || b.chord === 0) return Infinity;
  const first = normalize(subtract(a.end, a.start));
  const second = normalize(subtract(b.end, b.start));
  const turn = angleBetween(first, second);
  const along = (sign: number, tilt: number): number => {
    if (tilt >= Math.PI / 2) return Infinity;
    const axis = normalize(addScaled(first, second, sign));
    return (Math.max(0, commonExtent(a, b, axis)) + 2 * reach) / Math.cos(tilt);
  };
  return Math.min(along(1, turn / 2 + spread), along(-1, (Math.PI - turn) / 2 + spread));
}

function commonExtent(a: ArcPiece, b: ArcPiece, axis: Vec3): number {
  const p = dot(a.start, axis);
  const q = dot(a.end, axis);
  const r = dot(b.start, axis);
  const s = dot(b.end, axis);
  return Math.min(Math.max(p, q), Math.max(r, s)) - Math.max(Math.min(p, q), Math.min(r, s));
}
