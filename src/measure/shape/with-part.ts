import type { Part, PlacedShape } from '../../model/part.js';
import { forgetMeasures } from '../cache.js';

/** Loads a component for one piece of work, and lets go of it, so that an assembly never holds all its parts at once. */
export function withPart<Result>(shape: PlacedShape, work: (part: Part) => Result): Result {
  try {
    return work(shape.load());
  } finally {
    if (shape.isComponent) forgetMeasures();
  }
}
