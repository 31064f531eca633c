import { pieceOf, type ArcPiece } from '../geometry/arcs/arc-piece.js';
import type { Arc } from '../geometry/curve.js';
import { cached } from './cache.js';

/** The capsules of an edge's arc, shared by the faces and loops that use it, with all the halves made so far. */
export const sharedPiece = cached((arc: Arc): ArcPiece => pieceOf(arc));
