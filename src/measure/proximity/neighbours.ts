import type { SurfaceCell } from '../../geometry/approach/surface-cell.js';
import { boxesMeet } from '../../geometry/box.js';
import { pointOnSurface } from '../../geometry/surface.js';
import { angleBetween, distance, scale } from '../../geometry/vector.js';
import type { Edge, Face, Shell } from '../../model/topology-elements.js';
import { traceEdge } from '../edge-trace.js';
import { edgeUseTable } from '../topology/edge-uses.js';
import { piecesOfEdge } from './face-cells.js';
import type { CellExcuse } from './interior-contacts.js';
import { FOLD_MARGIN } from './normal-spread.js';
import { lengthOnSurface } from './path-in-face.js';

/** A way over the surface that is at most this much longer than its chord does not double back. */
const DIRECT = 1.3;

/** 1 if the surface normals of two faces point to the same side of the shell where they meet at an edge, else -1. */
export function relativeSense(shell: Shell, edge: Edge, first: Face, second: Face): 1 | -1 {
  const uses = edgeUseTable(shell).uses.get(edge) ?? [];
  const [a, b] = [first, second].map((face) => {
    const use = uses.find((candidate) => candidate.face === face);
    return (use?.forward === use?.orientation) === face.sameSense;
  });
  return a === b ? -1 : 1;
}

function mayFold(a: SurfaceCell, b: SurfaceCell, sense: number): boolean {
  const sign = sense * a.surface.normalSign(a.at(0.5, 0.5).v) * b.surface.normalSign(b.at(0.5, 0.5).v);
  const angle = angleBetween(a.shape.normal, scale(b.shape.normal, sign));
  return angle + a.shape.spread + b.shape.spread > Math.PI - FOLD_MARGIN;
}

/** Two flat cells that an edge joins meet nowhere else, unless they fold. */
export function joinedByEdges(shell: Shell, first: Face, second: Face, shared: readonly Edge[]): CellExcuse {
  const joints = shared.map((edge) => {
    const gaps = [first, second].map((face) => traceEdge(edge, face.surface.geometry).largestDistance);
    return {
      pieces: piecesOfEdge(edge),
      reach: 2 * Math.max(...gaps),
      sense: relativeSense(shell, edge, first, second),
    };
  });
  return (a, b) =>
    joints.some(
      ({ pieces, reach, sense }) =>
        !mayFold(a, b, sense) &&
        pieces.some((piece) => boxesMeet(piece.box(), a.box, reach) && boxesMeet(piece.box(), b.box, reach)),
    );
}

/** Two flat cells of one surface do not meet if they face alike and the surface goes straight from one to the other. */
export const joinedBySurface: CellExcuse = (a, b) => {
  if (mayFold(a, b, 1)) return false;
  const p = a.rectangle;
  const q = b.rectangle;
  if (p.u0 <= q.u1 && q.u0 <= p.u1 && p.v0 <= q.v1 && q.v0 <= p.v1) return true;
  const { surface } = a;
  const from = a.at(0.5, 0.5);
  const to = b.at(0.5, 0.5);
  const chord = distance(pointOnSurface(surface, from.u, from.v), pointOnSurface(surface, to.u, to.v));
  return lengthOnSurface(surface, from, to) <= DIRECT * chord;
};
