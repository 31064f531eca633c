/** A store cannot be used just now. The same call may succeed later, and this one may still have taken effect. */
export class Unavailable extends Error {
  override readonly name: string = 'Unavailable';

  constructor(
    readonly store: string,
    cause: unknown,
  ) {
    super(`${store} is not available: ${cause instanceof Error ? cause.message : String(cause)}`);
  }
}

/** The `code` of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function isDiskFull(error: unknown): boolean {
  return ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(codeOf(error) ?? '');
}

/** For `catch`: a missing file gives undefined. */
export function unlessMissing(error: unknown): undefined {
  if (codeOf(error) !== 'ENOENT') throw error;
  return undefined;
}
