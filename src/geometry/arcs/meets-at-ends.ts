import { distance, type Vec3 } from '../vector.js';
import type { ArcPiece } from './arc-piece.js';
import { separation } from './piece-separation.js';

/** Pieces whose tangents keep this many radians apart part for good once they have left a common end. */
const LEAST_PARTING = 0.02;

/** Capsules are split down to this share of the reach. */
const FINEST_SAG = 0.25;

/** Whether two pieces come within `reach` of each other, if at all, only as they leave an end that they have in common. */
export function meetsOnlyAtEnds(a: ArcPiece, b: ArcPiece, reach: number): boolean {
  if (separation(a, b) > reach) return true;
  const room = Math.PI - a.spread - b.spread - LEAST_PARTING;
  if (room > 0) {
    const widest = Math.cos(Math.PI - room) * a.chord * b.chord;
    const product = productOfChords(a, b);
    if (product < widest && (isSame(a.start, b.start, reach) || isSame(a.end, b.end, reach))) return true;
    if (-product < widest && (isSame(a.start, b.end, reach) || isSame(a.end, b.start, reach))) return true;
  }
  const bent = a.sag >= b.sag ? a : b;
  if (!(bent.sag > FINEST_SAG * reach) || !bent.isDivisible()) return false;
  const other = bent === a ? b : a;
  const halves = bent.halves();
  return meetsOnlyAtEnds(halves[0], other, reach) && meetsOnlyAtEnds(halves[1], other, reach);
}

function isSame(a: Vec3, b: Vec3, reach: number): boolean {
  return distance(a, b) <= reach / 2;
}

function productOfChords(a: ArcPiece, b: ArcPiece): number {
  let product = 0;
  for (let k = 0; k < 3; k++) product += (a.end[k] - a.start[k]) * (b.end[k] - b.start[k]);
  return product;
}
