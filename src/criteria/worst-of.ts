import { Undecidable } from '../errors.js';
import type { Location } from './location.js';
import type { Extreme, Measurement } from './measurement.js';

/** The value at one place of an element. The locations are made only if the place offends. */
export interface Place {
  readonly value: number;
  locations(): readonly Location[];
}

/** Looks at each item. One that is undecidable does not keep the others from being looked at. */
export function gather<Item, Result>(
  items: Iterable<Item>,
  look: (item: Item) => Result | undefined,
): { results: Result[]; undecided: string | undefined } {
  const results: Result[] = [];
  let undecided: string | undefined;
  for (const item of items) {
    try {
      const result = look(item);
      if (result !== undefined) results.push(result);
    } catch (error) {
      if (!(error instanceof Undecidable)) throw error;
      undecided ??= error.message;
    }
  }
  return { results, undecided };
}

/** The measurement of an element whose value is the worst of those of its items: its edges, knots, patches. */
export function worstOf<Item>(
  items: Iterable<Item>,
  limit: 'upper' | 'lower',
  threshold: number,
  measure: (item: Item) => Place | undefined,
): Measurement {
  const { results, undecided } = gather(items, measure);
  if (results.some(({ value }) => Number.isNaN(value))) throw new Undecidable('its geometry gives no finite value');
  const sign = limit === 'lower' ? 1 : -1;
  results.sort((a, b) => sign * (b.value - a.value));
  const offending = results.filter(({ value }) => sign * (value - threshold) >= 0);
  const extremes = offending.map((place) => ({ value: place.value, locations: place.locations() }));
  return { value: results[0]?.value, extremes, undecided };
}

/** The measurement of an element that is a defect if any of its items has a fault. */
export function faultsOf<Item>(items: Iterable<Item>, findFault: (item: Item) => Extreme | undefined): Measurement {
  const { results, undecided } = gather(items, findFault);
  return { defect: results.length > 0, extremes: results, undecided };
}
