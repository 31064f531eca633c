import { postRecord } from '../base/mailbox';
import { Domain } from '../domain/domain';
import { isBand } from '../narrowness/band';
import { isNarrow, witnessRadius } from '../narrowness/narrow-domain';
import { isNarrowPatch, isNarrowSurface } from '../narrowness/narrow-surface';
import { overlapsAt } from '../overlap/contact';
import { findOverlap } from '../overlap/find-overlap';
import { BSplineSurface } from '../surfaces/b-spline-surface';
import { Foot, Rectangle, Uv } from '../surfaces/parameter-plane';
import { Surface } from '../surfaces/surface';

const at = new Uv();
const foot = new Foot();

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

/** Gives the domain that has the point of a contact, or nothing. Posts that point, and its foot on the other. */
export function findOverlapOfDomains(a: Domain, b: Domain, tolerance: f64): Domain | null {
  const contact = findOverlap(a, b, tolerance);
  if (!contact) return null;
  postRecord(0, contact.at);
  postRecord(2, contact.foot);
  return contact.source;
}

/** For a point of the source and a foot that is known to be within the tolerance. */
export function domainsOverlapAt(
  source: Domain,
  u: f64,
  v: f64,
  target: Domain,
  footU: f64,
  footV: f64,
  tolerance: f64,
): bool {
  return overlapsAt(source, at.moveTo(u, v), target, foot.set(footU, footV, 0), tolerance);
}
