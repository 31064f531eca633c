import { attempt, BrokenEntity } from '../broken.js';
import type { ModelEntity } from '../geometry-elements.js';
import type { UnreadItem } from '../part.js';
import type { TopologyReader } from './topology-reader.js';

function brokenAmong<T extends ModelEntity>(
  elements: Iterable<T>,
  readChildren: (element: T) => unknown,
): UnreadItem[] {
  return [...elements].flatMap((element) => {
    const outcome = attempt(() => readChildren(element));
    const { id, representation } = element;
    return outcome instanceof BrokenEntity ? [{ kind: 'other', id, representation, reason: outcome.message }] : [];
  });
}

/**
 * The elements whose children cannot be listed. What lies beneath them is in no list of the part, so a criterion on
 * edges would pass a solid whose shell is lost, unless it is told.
 */
export function elementsHidingOthers({ solids, shells, faces, loops, edges }: TopologyReader): UnreadItem[] {
  return [
    ...brokenAmong(solids.values(), (solid) => [solid.outer, solid.voids]),
    ...brokenAmong(shells.values(), (shell) => shell.faces),
    ...brokenAmong(faces.values(), (face) => face.bounds),
    ...brokenAmong(loops.values(), (loop) => [loop.edges, loop.vertex]),
    ...brokenAmong(edges.values(), (edge) => [edge.start, edge.end, edge.curve]),
  ];
}
