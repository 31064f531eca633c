import { Undecidable } from '../../errors.js';
import type { Arc } from '../../geometry/curve.js';
import type { Edge, Face, FaceBound } from '../../model/topology-elements.js';
import { cached } from '../cache.js';
import { edgeArc, isCollapsed } from '../edge-arc.js';
import { traceEdge } from '../edge-trace.js';
import type { LiftedLoop } from './domain.js';
import { liftLoop } from './lift-loop.js';
import { TrimmedDomain } from './trimmed-domain.js';

/** The part of its surface that a face covers, from its edges' 3D curves alone. */
export const faceDomain = cached((face: Face): TrimmedDomain => {
  const surface = face.surface.geometry;
  const sense = face.sameSense ? 1 : -1;
  const seams = seamsOf(face);
  const loops: LiftedLoop[] = [];
  const boundary: Arc[] = [];
  face.bounds.forEach((bound, index) => {
    requireClosed(bound);
    const uses = bound.loop.edges
      .filter(({ edge }) => !isCollapsed(edge))
      .map(({ edge, orientation }) => ({
        trace: traceEdge(edge, surface),
        rising: (orientation === bound.orientation) === edgeArc(edge).rising,
        seam: seams.has(edge),
      }));
    if (uses.length === 0) return;
    for (const { trace, seam } of uses) if (!seam) boundary.push(trace.arc);
    loops.push(liftLoop(surface, bound.orientation ? uses : uses.reverse(), sense, index));
  });
  return new TrimmedDomain(surface, sense, loops.slice(), boundary.slice());
});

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
