import { Undecidable } from '../errors.js';
import { emptyKernelBeyond } from '../geometry/kernel/instance.js';

const forgetters: (() => void)[] = [];

/** Makes a measure that is worked out once per element, until `forgetMeasures`. That it is undecidable is kept too. */
export function cached<Key extends object, Result>(measure: (key: Key) => Result): (key: Key) => Result {
  let known = new Map<Key, Result>();
  let undecided = new Map<Key, Undecidable>();
  // One element is mostly asked about several times in a row.
  let latestKey: Key | undefined;
  let latest: Result | undefined;
  // A map that is cleared stays linked to its old contents, which the collector then copies as if they were alive.
  forgetters.push(() => {
    if (known.size > 0) known = new Map();
    if (undecided.size > 0) undecided = new Map();
    latestKey = latest = undefined;
  });
  const workOut = (key: Key): Result => {
    const reason = undecided.size > 0 ? undecided.get(key) : undefined;
    if (reason) throw reason;
    try {
      const result = measure(key);
      known.set(key, result);
      return result;
    } catch (error) {
      if (error instanceof Undecidable) undecided.set(key, error);
      throw error;
    }
  };
  return (key) => {
    if (key === latestKey) return latest as Result;
    const result = known.get(key);
    latest = result !== undefined || known.has(key) ? result : workOut(key);
    latestKey = key;
    return latest as Result;
  };
}

/** Called when a part is done, so that memory follows the largest part and not the whole model. */
export function forgetMeasures(): void {
  for (const forget of forgetters) forget();
  emptyKernelBeyond(0);
}
