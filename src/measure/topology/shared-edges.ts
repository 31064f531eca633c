import type { Edge } from '../../model/topology-elements.js';
import { WorkBudget } from '../../geometry/work-budget.js';
import type { EdgeUse } from './edge-uses.js';

/** An edge with its uses by two different faces. */
export interface SharedEdge {
  readonly edge: Edge;
  readonly first: EdgeUse;
  readonly second: EdgeUse;
}

/** Enough for an edge with some hundreds of faces on it. */
const MOST_PAIRS = 100_000;

/** Every pair of different faces on one edge. A rim or a seam has none. */
export function facePairsOn(edge: Edge, uses: readonly EdgeUse[]): SharedEdge[] {
  if (uses.length === 2) return uses[0].face === uses[1].face ? [] : [{ edge, first: uses[0], second: uses[1] }];
  new WorkBudget(MOST_PAIRS, 'the pairs of faces on an edge').spend(uses.length ** 2 / 2);
  return uses.flatMap((first, at) =>
    uses
      .slice(at + 1)
      .filter((second) => second.face !== first.face)
      .map((second) => ({ edge, first, second })),
  );
}
