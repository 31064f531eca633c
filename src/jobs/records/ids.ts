import { randomBytes } from 'node:crypto';

// An id is 32 hexadecimal digits that sort by time: milliseconds, a count within the millisecond, and a random rest.
const TIME_DIGITS = 12;
const COUNT_DIGITS = 4;
const RANDOM_BYTES = 8;

let latest = { time: 0, count: 0 };

/** Sorts after every id made before that time, and before all others. */
export function firstIdAt(time: number): string {
  return Math.max(0, Math.ceil(time)).toString(16).padStart(TIME_DIGITS, '0');
}

export function newId(time: number): string {
  latest = { time, count: time === latest.time ? latest.count + 1 : 0 };
  return (
    firstIdAt(time) + latest.count.toString(16).padStart(COUNT_DIGITS, '0') + randomBytes(RANDOM_BYTES).toString('hex')
  );
}
