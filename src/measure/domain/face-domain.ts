import { Undecidable } from '../../errors.js';
import type { Edge, Face, FaceBound } from '../../model/topology-elements.js';
import { cached } from '../cache.js';
import { edgeArc, isCollapsed } from '../edge-arc.js';
import { Domain, type BoundingLoop, type LoopUse } from './domain.js';

/** The part of its surface that a face covers, from its edges' 3D curves alone. */
export const faceDomain = cached(
  (face: Face): Domain => new Domain(face.surface.geometry, face.sameSense ? 1 : -1, () => loopsOf(face)),
);

function loopsOf(face: Face): BoundingLoop[] {
  const seams = seamsOf(face);
  const loops: BoundingLoop[] = [];
  face.bounds.forEach((bound, index) => {
    requireClosed(bound);
    const uses: LoopUse[] = [];
    for (const { edge, orientation } of bound.loop.edges) {
      if (isCollapsed(edge)) continue;
      const arc = edgeArc(edge);
      uses.push({ arc, rising: (orientation === bound.orientation) === arc.rising, seam: seams.has(edge) });
    }
    if (!bound.orientation) uses.reverse();
    if (uses.length > 0) loops.push({ bound: index, markedOuter: bound.outer, uses });
  });
  return loops;
}

/** The edges that the face uses twice, in opposite directions. */
function seamsOf(face: Face): Set<Edge> {
  const directions = new Map<Edge, boolean>();
  const seams = new Set<Edge>();
  for (const bound of face.bounds) {
    for (const { edge, orientation } of bound.loop.edges) {
      const direction = orientation === bound.orientation;
      if (directions.get(edge) === !direction) seams.add(edge);
      directions.set(edge, direction);
    }
  }
  return seams;
}

function requireClosed({ loop }: FaceBound): void {
  const { edges } = loop;
  edges.forEach(({ edge, orientation }, index) => {
    const next = edges[(index + 1) % edges.length];
    if ((orientation ? edge.end : edge.start) !== (next.orientation ? next.edge.start : next.edge.end)) {
      throw new Undecidable(`its loop #${loop.id} is open`);
    }
  });
}
