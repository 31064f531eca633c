import type { Peak } from '../geometry/scalar-search.js';
import type { EdgeContact } from '../measure/loops/loop-contacts.js';
import { edgeUseTable } from '../measure/topology/edge-uses.js';
import { facePairsOn, type SharedEdge } from '../measure/topology/shared-edges.js';
import type { Edge, Shell, Vertex } from '../model/topology-elements.js';
import { atEntity, onEdge } from './location.js';
import type { Extreme, Measurement } from './measurement.js';
import { positionOf } from './position.js';
import { worstOf } from './worst-of.js';

/** A defect if there are any. Those that a poly loop only implies are no entities, and cannot be pointed at. */
export function faultsAt(elements: readonly (Edge | Vertex)[]): Measurement {
  const written = elements.filter(({ implied }) => !implied);
  const extremes = written.map((element) => ({ locations: [atEntity(element, positionOf(element))] }));
  return { defect: elements.length > 0, extremes };
}

export function atContact({ firstEdge, first, secondEdge, second }: EdgeContact): Extreme {
  return { locations: [onEdge(firstEdge, first), onEdge(secondEdge, second)] };
}

/** The greatest of a measure over the pairs of faces on each edge of a shell, with one extreme per offending edge. */
export function worstSharedEdge(
  shell: Shell,
  threshold: number,
  measure: (shared: SharedEdge) => Peak | undefined,
): Measurement {
  const { uses, undecided } = edgeUseTable(shell);
  const worst = worstOf(uses, 'lower', threshold, ([edge, usesOfEdge]) => {
    let highest: Peak | undefined;
    for (const shared of facePairsOn(edge, usesOfEdge)) {
      const peak = measure(shared);
      if (peak && !(highest && highest.value >= peak.value)) highest = peak;
    }
    if (!highest) return undefined;
    const { t, value } = highest;
    return { value, locations: () => [onEdge(edge, t)] };
  });
  return { ...worst, undecided: undecided ?? worst.undecided };
}
