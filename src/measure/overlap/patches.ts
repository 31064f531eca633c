import { kernel, takeList } from '../../geometry/kernel/instance.js';
import type { Uv } from '../../geometry/surface.js';
import type { Domain } from '../domain/domain.js';
import type { Contact } from './contact.js';

/** What lies between two values of u, above one straight line and below another. */
export interface Trapezoid {
  readonly u0: number;
  readonly u1: number;
  /** The values of v at u0 and at u1. */
  readonly low0: number;
  readonly low1: number;
  readonly high0: number;
  readonly high1: number;
}

/** The point at the shares `s` of a trapezoid's width and `t` of its height there. */
export function pointOfTrapezoid({ u0, u1, low0, low1, high0, high1 }: Trapezoid, s: number, t: number): Uv {
  const low = low0 + s * (low1 - low0);
  return { u: u0 + s * (u1 - u0), v: low + t * (high0 + s * (high1 - high0) - low) };
}

/** A piece of a host that lies within the tolerance of one other domain, and is connected in its parameter plane. */
export interface Patch {
  readonly host: Domain;
  readonly trapezoids: readonly Trapezoid[];
  readonly hostArea: number;
  readonly otherArea: number;
  /** A place that shows it to be a true overlap, and not mere contact. */
  readonly witness: Contact | undefined;
}

/** The patches in which `host` lies on `other`. */
export function patchesOf(host: Domain, other: Domain, tolerance: number): Patch[] {
  const listed = takeList(kernel.findPatches(host.address, other.address, tolerance));
  let at = 0;
  const next = (): number => listed[at++];
  const patches: Patch[] = [];
  while (at < listed.length) {
    const [hostArea, otherArea] = [next(), next()];
    const contact = { source: host, at: { u: next(), v: next() }, target: other, foot: { u: next(), v: next() } };
    const trapezoids: Trapezoid[] = [];
    for (let count = next(); count > 0; count--) {
      trapezoids.push({ u0: next(), u1: next(), low0: next(), low1: next(), high0: next(), high1: next() });
    }
    patches.push({ host, trapezoids, hostArea, otherArea, witness: Number.isNaN(contact.at.u) ? undefined : contact });
  }
  return patches;
}
