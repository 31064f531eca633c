import type { Box } from '../../geometry/box.js';
import type { Edge } from '../../model/topology-elements.js';
import { edgeArc, edgeBox, isCollapsed } from '../edge-arc.js';

/** The box of an edge; nothing for one of no length, which takes no part in duplicates and overlaps. */
export function boxIfExtended(edge: Edge, epsilon: number): Readonly<Box> | undefined {
  const { from, to } = edgeArc(edge);
  return from === to || isCollapsed(edge, epsilon) ? undefined : edgeBox(edge);
}
