import { Undecidable } from '../errors.js';

const caches: Map<unknown, unknown>[] = [];

/** Makes a measure that is worked out once per element, until `forgetMeasures`. That it is undecidable is kept too. */
export function cached<Key extends object, Result>(measure: (key: Key) => Result): (key: Key) => Result {
  const known = new Map<Key, Result | Undecidable>();
  caches.push(known);
  return (key) => {
    let result = known.get(key);
    if (result === undefined && !known.has(key)) {
      try {
        result = measure(key);
      } catch (error) {
        if (!(error instanceof Undecidable)) throw error;
        result = error;
      }
      known.set(key, result);
    }
    if (result instanceof Undecidable) throw result;
    return result as Result;
  };
}

/** Called when a part is done, so that memory follows the largest part and not the whole model. */
export function forgetMeasures(): void {
  for (const cache of caches) if (cache.size > 0) cache.clear();
}
