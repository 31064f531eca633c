import type { Loop, OrientedEdge, Vertex } from '../../model/topology-elements.js';
import { isCollapsed } from '../edge-arc.js';

/** Where one oriented edge of a loop hands over to the next, in the order written. */
export interface Joint {
  readonly arriving: OrientedEdge;
  readonly leaving: OrientedEdge;
}

export function startVertex({ edge, orientation }: OrientedEdge): Vertex {
  return orientation ? edge.start : edge.end;
}

export function endVertex({ edge, orientation }: OrientedEdge): Vertex {
  return orientation ? edge.end : edge.start;
}

/** The first edge follows the last, so a single edge follows itself. */
export function jointsOf(edges: readonly OrientedEdge[]): Joint[] {
  return edges.map((arriving, at) => ({ arriving, leaving: edges[(at + 1) % edges.length] }));
}

export function isBroken({ arriving, leaving }: Joint): boolean {
  return endVertex(arriving) !== startVertex(leaving);
}

/** The edges of a loop without the collapsed ones. */
export function extendedEdges(loop: Loop, epsilon: number): OrientedEdge[] {
  return loop.edges.filter(({ edge }) => !isCollapsed(edge, epsilon));
}
