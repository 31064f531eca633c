import { kernel, lendList, mailbox } from './kernel/instance.js';
import { readVector, type Vec3 } from './vector.js';

/** The directions whose angle with `axis` has at least this cosine, which is positive. */
export interface DirectionCone {
  readonly axis: Vec3;
  readonly cosine: number;
}

/** The narrowest cone around unit vectors, given as x, y, z triples; nothing if they fill a half-space. */
export function narrowestCone(units: readonly number[]): DirectionCone | undefined {
  return collectCone(kernel.coneOfUnits(lendList(units)));
}

/** The cone that the kernel has just found, with this cosine. */
export function collectCone(cosine: number): DirectionCone | undefined {
  return cosine > 0 ? { axis: readVector(mailbox, 0), cosine } : undefined;
}
