import { InputError } from '../errors.js';
import type { Model } from '../model/model.js';
import { joinCriteriaSets, readCriteriaSets } from './part59/read.js';
import type { Requirement } from './requirement.js';

/** The Part 59 criteria that a model carries, in any of its files. Throws an `InputError` if it carries none. */
export function declaredRequirement({ files }: Model): Requirement {
  const sets = files.flatMap(({ name, step }) => {
    try {
      return readCriteriaSets(step);
    } catch (error) {
      throw error instanceof InputError && files.length > 1
        ? new InputError(error.code, `${name}, ${error.message}`)
        : error;
    }
  });
  return joinCriteriaSets(sets);
}
