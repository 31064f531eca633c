import type { ContextUnits } from '../../requirement/part59/vocabulary.js';

/** The shape that one result representation is about. Strings other than the name are references. */
export interface Site {
  readonly name: string;
  readonly shape: string;
  readonly product: string;
  readonly context: string;
  readonly units: ContextUnits;
  /** The types that an instance of the model is written with; none if it is missing. */
  readonly typesOf: (id: number) => readonly string[];
  /** Whether the shape's items lead to an instance, as they must for a locator to point into it. */
  readonly reaches: (id: number) => boolean;
  /** The items that stand for an instance in a report. That is itself, unless it is no representation item. */
  readonly itemsFor: (id: number) => readonly number[];
}

/** Topology without geometry of its own, as in faceted models. No criterion's rules admit it as an element. */
const BARE_TOPOLOGY = ['POLY_LOOP', 'VERTEX_LOOP', 'FACE', 'ORIENTED_FACE', 'SUBFACE', 'EDGE', 'SUBEDGE', 'VERTEX'];

export function isAdmitted(id: number, site: Site): boolean {
  const types = site.typesOf(id);
  return types.length > 1 || (types.length === 1 && !BARE_TOPOLOGY.includes(types[0]));
}
