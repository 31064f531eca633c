import { postRecord } from '../base/mailbox';
import { borrow, Numbers } from '../base/numbers';
import { Domain } from '../domain/domain';
import { TrimmedDomain } from '../domain/trimmed-domain';
import { isBand } from '../narrowness/band';
import { isNarrow, witnessRadius } from '../narrowness/narrow-domain';
import { isNarrowPatch, isNarrowSurface } from '../narrowness/narrow-surface';
import { mayCoincide } from '../nearest/coincidence';
import { findOverlap } from '../overlap/find-overlap';
import { patchesOf } from '../patches/patches';
import { BSplineSurface } from '../surfaces/b-spline-surface';
import { Rectangle } from '../surfaces/parameter-plane';
import { Surface } from '../surfaces/surface';

export function radiusOfWitness(width: f64): f64 {
  return witnessRadius(width);
}

export function domainIsBand(domain: Domain, width: f64): bool {
  return isBand(domain, width);
}

export function domainIsNarrow(domain: Domain, width: f64): bool {
  return isNarrow(domain, width);
}

export function surfaceIsNarrow(surface: Surface, width: f64): bool {
  return isNarrowSurface(surface, width);
}

export function patchIsNarrow(surface: BSplineSurface, u0: f64, u1: f64, v0: f64, v1: f64, width: f64): bool {
  return isNarrowPatch(surface, new Rectangle().set(u0, u1, v0, v1), width);
}

export function domainsMayCoincide(a: Domain, b: Domain, limit: f64): bool {
  return mayCoincide(a, b, limit);
}

/** Gives the domain that has the point of a contact, or nothing. Posts that point, and its foot on the other. */
export function findOverlapOfDomains(a: Domain, b: Domain, tolerance: f64): Domain | null {
  const contact = findOverlap(a, b, tolerance);
  if (!contact) return null;
  postRecord(0, contact.at);
  postRecord(2, contact.foot);
  return contact.source;
}

/**
 * For each patch: its areas on the two domains, its witness on each (NaN without one), and the number of its
 * trapezoids; then for each of those u0, u1, and v at these on its lower and on its upper side.
 */
export function findPatches(host: TrimmedDomain, other: Domain, tolerance: f64): Numbers {
  const patches = patchesOf(host, other, tolerance);
  const listed = borrow();
  for (let i = 0; i < patches.length; i++) {
    const patch = patches[i];
    const witness = patch.witness;
    pushPair(listed, patch.hostArea, patch.otherArea);
    pushPair(listed, witness ? witness.at.u : NaN, witness ? witness.at.v : NaN);
    pushPair(listed, witness ? witness.foot.u : NaN, witness ? witness.foot.v : NaN);
    listed.push(patch.trapezoids.length);
    for (let k = 0; k < patch.trapezoids.length; k++) {
      const trapezoid = patch.trapezoids[k];
      pushPair(listed, trapezoid.u0, trapezoid.u1);
      pushPair(listed, trapezoid.low(trapezoid.u0), trapezoid.low(trapezoid.u1));
      pushPair(listed, trapezoid.high(trapezoid.u0), trapezoid.high(trapezoid.u1));
    }
  }
  return listed;
}

function pushPair(list: Numbers, first: f64, second: f64): void {
  list.push(first);
  list.push(second);
}
