import type { Box } from '../box.js';
import { pointOnCurve, type Arc, type Curve } from '../curve.js';
import { distance, distanceToSegment, type Vec3 } from '../vector.js';

/** A piece is flat when it strays from its chord by less than this share of it: a circular arc of about 50 degrees. */
const FLAT_SAG = 0.14;

/** At a cusp a piece never becomes flat. */
const MAX_DEPTH = 6;

/** Between samples a piece may stray this much further than at them. */
const SAMPLING_MARGIN = 1.25;

/** A nearly straight part of one smooth piece of a curve. It keeps within `sag` of its chord. */
export interface ArcPiece extends Arc {
  readonly ends: readonly [Vec3, Vec3];
  readonly sag: number;
  readonly box: Box;
}

export function flatPiecesOf({ curve, from, to }: Arc): ArcPiece[] {
  const pieces: ArcPiece[] = [];
  const breaks = curve.breaks(from, to);
  for (let i = 1; i < breaks.length; i++) flatten(curve, breaks[i - 1], breaks[i], 0, pieces);
  return pieces;
}

function flatten(curve: Curve, from: number, to: number, depth: number, pieces: ArcPiece[]): void {
  const ends = [pointOnCurve(curve, from, 1), pointOnCurve(curve, to, -1)] as const;
  const steps = curve.degree === 1 ? 1 : 2 * curve.degree;
  let sag = 0;
  for (let i = 1; i < steps; i++) {
    const sample = pointOnCurve(curve, from + ((to - from) * i) / steps);
    sag = Math.max(sag, SAMPLING_MARGIN * distanceToSegment(sample, ends[0], ends[1]));
  }
  if (sag <= FLAT_SAG * distance(ends[0], ends[1]) || depth >= MAX_DEPTH) {
    pieces.push({ curve, from, to, ends, sag, box: curve.box(from, to) });
    return;
  }
  flatten(curve, from, (from + to) / 2, depth + 1, pieces);
  flatten(curve, (from + to) / 2, to, depth + 1, pieces);
}
