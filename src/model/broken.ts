import { Undecidable } from '../errors.js';

/** An entity is missing, of the wrong type or malformed. */
export class BrokenEntity extends Undecidable {
  /** `problem` reads on from the number: "is missing from the file". */
  constructor(
    readonly id: number,
    type: string,
    problem: string,
  ) {
    super(`the ${type} #${id} ${problem}`);
  }
}

/** A value, or why there is none. */
export type OrBroken<T> = T | BrokenEntity;

export function intact<T>(value: OrBroken<T>): T {
  if (value instanceof BrokenEntity) throw value;
  return value;
}

export function attempt<T>(read: () => T): OrBroken<T> {
  try {
    return read();
  } catch (error) {
    if (error instanceof BrokenEntity) return error;
    throw error;
  }
}

/** For what the shape does not depend on, such as a name. */
export function unlessBroken<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Undecidable) return undefined;
    throw error;
  }
}
