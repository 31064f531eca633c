import { InputError } from '../../errors.js';

/** The version of everything in a record store. */
export const STORED_FORMAT = 1;

export interface Stored {
  readonly format: typeof STORED_FORMAT;
}

/** Refuses what a later version wrote, rather than misread it and write it back. */
export function parseStored<Value extends Stored>(text: string, place: string): Value {
  const value = JSON.parse(text) as { readonly format?: unknown };
  if (value.format !== STORED_FORMAT) {
    const found = `${place} has format ${String(value.format)}, but this version reads format ${STORED_FORMAT}.`;
    throw new InputError('usage', `${found} Run the version of shapegate that wrote it, or a later one.`);
  }
  return value as Value;
}
