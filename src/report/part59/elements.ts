import type { StepFile } from '../../step/file.js';

/** Topology without geometry of its own, as in faceted models. No criterion's rules admit it as an element. */
const BARE_TOPOLOGY = ['poly_loop', 'vertex_loop', 'face', 'oriented_face', 'subface', 'edge', 'subedge', 'vertex'];

export function isAdmitted(file: StepFile, id: number): boolean {
  const types = file.typesOf(id);
  return types.length > 1 || (types.length === 1 && !BARE_TOPOLOGY.includes(types[0]));
}

const HOLDS_ITEMS = /(?:representation|representation_map|representation_with_parameters|_context)$/;
const FOUNDED_ITEM = /(?:composite_curve_segment|surface_patch)$/;

function hasType(file: StepFile, id: number, pattern: RegExp): boolean {
  return file.typesOf(id).some((type) => pattern.test(type));
}

/** The representation items that stand for an instance in a report: itself if it is one, else those that it holds. */
export function itemsFor(file: StepFile, id: number): number[] {
  const isItem = (each: number): boolean =>
    file.has(each) && !hasType(file, each, HOLDS_ITEMS) && !hasType(file, each, FOUNDED_ITEM);
  return isItem(id) ? [id] : file.referencesOf(id).filter(isItem);
}

/** Most instances of a model are these, and no locator points into one. */
const LEAVES = ['cartesian_point', 'direction'];

/** What some items lead to without passing into another representation, as by a mapped item or a pcurve. */
export function reachedFrom(file: StepFile, items: readonly number[]): Set<number> {
  const reached = new Set(items);
  for (const id of reached) {
    for (const next of file.referencesOf(id)) {
      if (!LEAVES.includes(file.typesOf(next)[0]) && !hasType(file, next, HOLDS_ITEMS)) reached.add(next);
    }
  }
  return reached;
}
