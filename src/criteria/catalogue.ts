import * as all from './all.js';
import type { Criterion } from './criterion.js';

/** Criteria outside the standard come last. */
function rank({ clause }: Criterion): number {
  return clause === undefined ? Number.MAX_SAFE_INTEGER : Number(clause.split('.').at(-1));
}

/** Every criterion, in the order of the standard's clauses. */
export const CRITERIA: readonly Criterion[] = Object.values<Criterion>(all).sort((a, b) => rank(a) - rank(b));

const BY_NAME = new Map(CRITERIA.map((criterion) => [criterion.name, criterion]));

export function findCriterion(name: string): Criterion | undefined {
  return BY_NAME.get(name);
}
