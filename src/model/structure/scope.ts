import { unlessBroken } from '../broken.js';
import type { Ownership } from './products.js';
import type { ShapeRepresentation, Survey } from './survey.js';
import type { Tie } from './ties.js';

function neighboursOf(ties: readonly Tie[], follow: (tie: Tie) => boolean): Map<number, number[]> {
  const neighbours = new Map<number, number[]>();
  const add = (from: number, to: number): void => {
    const list = neighbours.get(from);
    if (list) list.push(to);
    else neighbours.set(from, [to]);
  };
  for (const tie of ties.filter(follow)) {
    add(tie.parent, tie.child);
    if (tie.kind !== 'mapping') add(tie.child, tie.parent);
  }
  return neighbours;
}

/** Adds all that `start` leads to, and gives what was new. */
function spread(start: number, neighbours: ReadonlyMap<number, number[]>, reached: Set<number>): number[] {
  const found = reached.has(start) ? [] : [start];
  reached.add(start);
  for (const id of found) {
    for (const next of neighbours.get(id) ?? []) {
      if (!reached.has(next)) found.push(next);
      reached.add(next);
    }
  }
  return found;
}

/** Representations that a map draws on. If no shape does the mapping, they serve a view or an annotation. */
function mappedRepresentations({ entities }: Survey): Set<number | undefined> {
  const maps = entities.all('representation_map');
  return new Set(maps.map((id) => unlessBroken(() => entities.read(id, 'representation_map').reference(1))));
}

/**
 * The representations that hold the model's shape: those of products and all that they lead to, and any other that
 * brings shape of its own. Left out are those that repeat a body or a face to hang a property on it, and annotation.
 */
function representationsInScope(survey: Survey, { owners, aspects }: Ownership, ties: readonly Tie[]): Set<number> {
  const { entities, representations } = survey;
  const neighbours = neighboursOf(ties, () => true);
  const mapped = mappedRepresentations(survey);
  const inScope = new Set<number>();
  const listed = new Set<number>();
  const include = (start: number): void => {
    for (const id of spread(start, neighbours, inScope))
      representations.get(id)?.items.forEach((item) => listed.add(item));
  };
  const bringsShape = ({ id, type, items, classes }: ShapeRepresentation): boolean => {
    const secondary = aspects.has(id) || (mapped.has(id) && type === 'shape_representation');
    return items.some((item, at) => {
      if (listed.has(item) || classes[at] === 'aside' || classes[at] === 'mark') return false;
      if (!secondary) return true;
      if (classes[at] === 'wire') return type.startsWith('geometrically_bounded_');
      return classes[at] === 'body' && !entities.is(item, 'face') && !entities.is(item, 'connected_face_set');
    });
  };
  for (const id of owners.keys()) if (representations.has(id)) include(id);
  for (const representation of representations.values()) {
    if (!inScope.has(representation.id) && bringsShape(representation)) include(representation.id);
  }
  return inScope;
}

/** The representations in scope, in sets that share a frame. A product's own representation comes first in its set. */
export function groupRepresentations(
  survey: Survey,
  ownership: Ownership,
  ties: readonly Tie[],
): ShapeRepresentation[][] {
  const inScope = representationsInScope(survey, ownership, ties);
  const neighbours = neighboursOf(ties, (tie) => tie.kind === 'same frame');
  const grouped = new Set<number>();
  return [...inScope]
    .map((id) => spread(id, neighbours, grouped))
    .filter((ids) => ids.length > 0)
    .map((ids) => ids.sort((a, b) => Number(ownership.owners.has(b)) - Number(ownership.owners.has(a))))
    .map((ids) => ids.flatMap((id) => survey.representations.get(id) ?? []));
}
