import { Undecidable } from '../../errors.js';
import type { Part } from '../../model/part.js';
import type { Vertex } from '../../model/topology-elements.js';
import { cached } from '../cache.js';
import { isCollapsed } from '../edge-arc.js';

export interface Valences {
  /** The number of distinct edges at each vertex that has any. */
  readonly counts: ReadonlyMap<Vertex, number>;
  /** The vertices whose count may be short, each with the reason. */
  readonly undecided: ReadonlyMap<Vertex, string>;
}

export const vertexValences = cached((part: Part): Valences => {
  const counts = new Map<Vertex, number>();
  const undecided = new Map<Vertex, string>();
  for (const edge of part.edges) {
    const ends = new Set<Vertex>();
    try {
      ends.add(edge.start).add(edge.end);
      if (isCollapsed(edge, part.epsilon)) continue;
      for (const vertex of ends) counts.set(vertex, (counts.get(vertex) ?? 0) + 1);
    } catch (error) {
      if (!(error instanceof Undecidable)) throw error;
      for (const vertex of ends) undecided.set(vertex, error.message);
    }
  }
  return { counts, undecided };
});
