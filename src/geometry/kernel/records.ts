// Small records on their way to and from the kernel.

import type { Box } from '../box.js';
import type { Frame } from '../frame.js';
import type { ParameterRange } from '../parameter-range.js';
import type { Direction, Foot, Rectangle } from '../surface.js';
import { ORIGIN, writeVector, type Vec3 } from '../vector.js';
import type { Address } from './exports.js';
import { kernel, mailbox } from './instance.js';

export function postVectors(first: Vec3, second: Vec3 = ORIGIN): void {
  writeVector(mailbox, 0, first);
  writeVector(mailbox, 3, second);
}

export function postFrame({ origin, x, y, z }: Frame): void {
  postVectors(origin, x);
  writeVector(mailbox, 6, y);
  writeVector(mailbox, 9, z);
}

export function placeRange({ start, end, period }: ParameterRange): Address {
  return kernel.newRange(start, end, period);
}

/** Copies the first `count` numbers. */
export function collectInto(out: Float64Array, count: number): void {
  for (let i = 0; i < count; i++) out[i] = mailbox[i];
}

export function collectBox(): Box {
  return [mailbox[0], mailbox[1], mailbox[2], mailbox[3], mailbox[4], mailbox[5]];
}

export function collectFoot(slot: number = 0): Foot {
  return { u: mailbox[slot], v: mailbox[slot + 1], distance: mailbox[slot + 2] };
}

export function collectRectangle(): Rectangle {
  return { u0: mailbox[0], u1: mailbox[1], v0: mailbox[2], v1: mailbox[3] };
}

/** The kernel numbers them as `DIRECTIONS` does. */
export function indexOfDirection(direction: Direction): number {
  return direction === 'u' ? 0 : 1;
}
