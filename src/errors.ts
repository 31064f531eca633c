/** Input that cannot be used at all. The message names the cause, the place and the remedy, and is shown as it is. */
export class InputError extends Error {
  override readonly name: string = 'InputError';

  constructor(
    readonly code: InputErrorCode,
    message: string,
  ) {
    super(message);
  }
}

export type InputErrorCode = 'not_step' | 'unreadable_model' | 'limit_exceeded' | 'invalid_requirement' | 'usage';

/**
 * One element cannot be measured: an entity is broken, or a search ran out of work. The element is reported as not
 * inspected, and the message is the reason, worded to follow its number: "its curve #975 is missing from the file".
 */
export class Undecidable extends Error {
  override readonly name: string = 'Undecidable';
}
