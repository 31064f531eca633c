import { distance, heightOver, Vec3 } from '../base/vector';
import { ArcPiece } from './arc-piece';
import { separation } from './piece-separation';

/** Pieces whose tangents keep this many radians apart part for good once they have left a common end. */
const LEAST_PARTING: f64 = 0.02;

/** Capsules are split down to this share of the reach. */
const FINEST_SAG: f64 = 0.25;

const chord = new Vec3();

/** Whether two pieces come within `reach` of each other, if at all, only as they leave an end that they have in common. */
export function meetsOnlyAtEnds(a: ArcPiece, b: ArcPiece, reach: f64): bool {
  if (separation(a, b) > reach) return true;
  const room = Math.PI - a.spread - b.spread - LEAST_PARTING;
  if (room > 0) {
    const widest = Math.cos(Math.PI - room) * a.chord * b.chord;
    const product = heightOver(a.end, a.start, chord.setDifference(b.end, b.start));
    if (product < widest && (isSame(a.start, b.start, reach) || isSame(a.end, b.end, reach))) return true;
    if (-product < widest && (isSame(a.start, b.end, reach) || isSame(a.end, b.start, reach))) return true;
  }
  const bent = a.sag >= b.sag ? a : b;
  if (!(bent.sag > FINEST_SAG * reach) || !bent.isDivisible()) return false;
  const other = bent === a ? b : a;
  return meetsOnlyAtEnds(bent.low, other, reach) && meetsOnlyAtEnds(bent.high, other, reach);
}

function isSame(a: Vec3, b: Vec3, reach: f64): bool {
  return distance(a, b) <= reach / 2;
}
