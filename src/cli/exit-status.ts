import { getSystemErrorMap } from 'node:util';
import { InputError } from '../errors.js';
import type { Verdict } from '../inspection/report.js';
import { printable } from '../report/terminal.js';

export const COULD_NOT_RUN = 2;

export const VERDICT_STATUS: Readonly<Record<Verdict, number>> = { pass: 0, warn: 0, fail: 1, incomplete: 3 };

const GRAVEST_FIRST = [COULD_NOT_RUN, VERDICT_STATUS.fail, VERDICT_STATUS.incomplete];

export function gravestStatus(statuses: readonly number[]): number {
  return GRAVEST_FIRST.find((status) => statuses.includes(status)) ?? 0;
}

/** The system's words for a failed call, such as "no such file or directory". Nothing for any other error. */
function systemCause(error: unknown): string | undefined {
  if (!(error instanceof Error) || !('errno' in error) || typeof error.errno !== 'number') return undefined;
  return getSystemErrorMap().get(error.errno)?.[1] ?? error.message;
}

/** Names the file that an error is about, unless the error is a fault of the program. */
export function aboutFile(path: string, error: unknown): unknown {
  if (error instanceof InputError) {
    return error.message.includes(path) ? error : new InputError(error.code, `${path}: ${error.message}`);
  }
  const cause = systemCause(error);
  return cause === undefined ? error : new InputError('usage', `${path}: ${cause}.`);
}

/** A user's error is told in one line. Only a fault of the program shows its stack. */
export function reportFailure(error: unknown): void {
  const isUsersError = error instanceof InputError || (error instanceof Error && systemCause(error) !== undefined);
  const told = isUsersError ? error.message : `internal error: ${error instanceof Error ? error.stack : String(error)}`;
  const lines = isUsersError ? [told] : told.split('\n');
  process.stderr.write(`shapegate: ${lines.map(printable).join('\n')}\n`);
}
