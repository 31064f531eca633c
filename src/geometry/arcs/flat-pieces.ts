import type { ArcPiece } from './arc-piece.js';

/** A piece is flat when it strays from its chord by less than this share of it: a circular arc of about 60 degrees. */
const FLAT_SAG = 0.14;

/** At a cusp a piece never becomes flat. */
const MAX_DEPTH = 6;

/** The nearly straight parts of an arc, each within one smooth piece of its curve. */
export function flatPiecesOf(whole: ArcPiece): ArcPiece[] {
  const pieces: ArcPiece[] = [];
  const flatten = (piece: ArcPiece, depth: number): void => {
    const isSmooth = piece.innerBreak() === undefined;
    if (isSmooth && (piece.capsule.sag <= FLAT_SAG * piece.capsule.chord || depth >= MAX_DEPTH)) pieces.push(piece);
    else for (const half of piece.halves()) flatten(half, isSmooth ? depth + 1 : 0);
  };
  flatten(whole, 0);
  return pieces;
}
