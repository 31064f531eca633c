import { Undecidable } from '../errors.js';
import { emptyKernelBeyond } from '../geometry/kernel/instance.js';

const forgetters: (() => void)[] = [];

/** Makes a measure that is worked out once per element, until `forgetMeasures`. That it is undecidable is kept too. */
export function cached<Key extends object, Result>(measure: (key: Key) => Result): (key: Key) => Result {
  let known = new Map<Key, Result | Undecidable>();
  // A map that is cleared stays linked to its old contents, which the collector then copies as if they were alive.
  forgetters.push(() => {
    if (known.size > 0) known = new Map();
  });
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
  for (const forget of forgetters) forget();
  emptyKernelBeyond(0);
}
