import { approachesToCell } from '../../geometry/approach/piece-to-cell.js';
import { approachesOfPieces } from '../../geometry/approach/piece-to-piece.js';
import type { ArcPiece } from '../../geometry/arcs/arc-piece.js';
import { boxesMeet } from '../../geometry/box.js';
import { pointOnCurve } from '../../geometry/curve.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { WorkBudget } from '../../geometry/work-budget.js';
import type { Edge, Face } from '../../model/topology-elements.js';
import { faceDomain } from '../domain/face-domain.js';
import { edgeBox } from '../edge-arc.js';
import { facePoint, facePointOfEdge, type VisitContact } from './contact.js';
import { cellsOfDomain, piecesOfEdge } from './face-cells.js';
import type { SkinEdge } from './skin.js';

/** What a search for contacts is after. */
export interface ContactSearch {
  readonly tolerance: number;
  readonly budget: WorkBudget;
  readonly visit: VisitContact;
  /** Whether a contact at a point of an edge is of no interest. It is asked first, because it is cheap. */
  readonly excuses?: (edge: Edge, point: Vec3, other: readonly Face[]) => boolean;
}

/** Where an edge comes within the tolerance of the inside of a face, once for each face of the edge. */
export function searchEdgeAndFace({ edge, faces }: SkinEdge, face: Face, search: ContactSearch): boolean {
  const { tolerance, budget, visit, excuses } = search;
  const domain = faceDomain(face);
  const { cells, tree } = cellsOfDomain(domain);
  const searchPiece = (piece: ArcPiece): boolean =>
    tree.near(piece.box(), tolerance, (index) => {
      budget.spend();
      return approachesToCell(piece, cells[index], tolerance).some(({ t, point, foot }) => {
        if (excuses?.(edge, point, [face]) || !domain.covers(foot)) return false;
        return faces.some((own) => visit([facePointOfEdge(own, edge, t), facePoint(face, foot)]));
      });
    });
  return piecesOfEdge(edge).some(searchPiece);
}

/** Where two edges come within the tolerance of each other. */
export function searchEdges(first: SkinEdge, second: SkinEdge, search: ContactSearch): boolean {
  const { tolerance, budget, visit, excuses } = search;
  const piecesNear = (edge: Edge, other: Edge): ArcPiece[] =>
    piecesOfEdge(edge).filter((piece) => boxesMeet(piece.box(), edgeBox(other), tolerance));
  const others = piecesNear(second.edge, first.edge);
  if (others.length === 0) return false;
  const searchPieces = (piece: ArcPiece, other: ArcPiece): boolean =>
    approachesOfPieces(piece, other, tolerance).some(([s, t]) => {
      budget.spend();
      if (excuses?.(first.edge, pointOnCurve(piece.curve, s), second.faces)) return false;
      return visit([facePointOfEdge(first.faces[0], first.edge, s), facePointOfEdge(second.faces[0], second.edge, t)]);
    });
  return piecesNear(first.edge, second.edge).some((piece) => others.some((other) => searchPieces(piece, other)));
}
