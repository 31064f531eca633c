import { BoxTree } from '../box-tree.js';
import type { ArcPiece } from './arc-piece.js';
import { separation } from './piece-separation.js';

/** Up to this many pieces, trying every pair costs less than building a tree. */
const FEW_PIECES = 12;

/** Visits each pair of pieces that may come within `reach` of each other, the lower index first. */
export function forEachNearPair(
  pieces: readonly ArcPiece[],
  reach: number,
  visit: (first: number, second: number) => void,
  isWanted: (first: number, second: number) => boolean = () => true,
): void {
  const offer = (first: number, second: number): void => {
    if (isWanted(first, second) && separation(pieces[first], pieces[second]) <= reach) visit(first, second);
  };
  if (pieces.length > FEW_PIECES) {
    new BoxTree(pieces.map((piece) => piece.box())).selfPairs(reach, (a, b) => offer(Math.min(a, b), Math.max(a, b)));
    return;
  }
  for (let first = 0; first < pieces.length; first++) {
    for (let second = first + 1; second < pieces.length; second++) offer(first, second);
  }
}
