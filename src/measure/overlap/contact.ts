import { kernel, mailbox } from '../../geometry/kernel/instance.js';
import { pointOnSurface, type Uv } from '../../geometry/surface.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { Domain } from '../domain/domain.js';

/** A point of one domain and its foot on another. */
export interface Contact {
  readonly source: Domain;
  readonly at: Uv;
  readonly target: Domain;
  readonly foot: Uv;
}

export function pointAt({ surface }: Domain, { u, v }: Uv): Vec3 {
  return pointOnSurface(surface, u, v);
}

/** A place where two domains truly overlap, if there is one. */
export function findOverlap(a: Domain, b: Domain, tolerance: number): Contact | undefined {
  const found = kernel.findOverlapOfDomains(a.address, b.address, tolerance);
  if (found === 0) return undefined;
  const [source, target] = found === a.address ? [a, b] : [b, a];
  return { source, at: { u: mailbox[0], v: mailbox[1] }, target, foot: { u: mailbox[2], v: mailbox[3] } };
}
