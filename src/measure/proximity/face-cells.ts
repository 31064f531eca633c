import { SurfaceCell } from '../../geometry/approach/surface-cell.js';
import type { ArcPiece } from '../../geometry/arcs/arc-piece.js';
import { flatPiecesOf } from '../../geometry/arcs/flat-pieces.js';
import { BoxTree } from '../../geometry/box-tree.js';
import { Ellipse } from '../../geometry/curves/ellipse.js';
import { cellsOf } from '../../geometry/surface-cells.js';
import type { Edge } from '../../model/topology-elements.js';
import { cached } from '../cache.js';
import type { Domain } from '../domain/domain.js';
import { edgeArc } from '../edge-arc.js';

/** The smooth cells of a surface that a domain may reach into, and a tree over their boxes. */
export interface DomainCells {
  readonly cells: readonly SurfaceCell[];
  readonly tree: BoxTree;
}

export const cellsOfDomain = cached((domain: Domain): DomainCells => {
  const rectangles = cellsOf(domain.surface, domain.rectangle);
  const reached = rectangles.length > 1 ? rectangles.filter((cell) => domain.classify(cell) !== 'outside') : rectangles;
  const cells = reached.map((rectangle) => new SurfaceCell(domain.surface, rectangle));
  return { cells, tree: new BoxTree(cells.map(({ box }) => box)) };
});

const keptPieces = cached((edge: Edge): ArcPiece[] => flatPiecesOf(edgeArc(edge)));

/** Whole circles are quickly cut again, and a perforated plate has too many of them to keep the pieces. */
export function piecesOfEdge(edge: Edge): readonly ArcPiece[] {
  const arc = edgeArc(edge);
  return edge.start === edge.end && arc.curve instanceof Ellipse ? flatPiecesOf(arc) : keptPieces(edge);
}
