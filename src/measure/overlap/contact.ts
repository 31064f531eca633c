import { normalOfSurface, pointOnSurface, type Foot, type Uv } from '../../geometry/surface.js';
import { DEGREES_PER_RADIAN } from '../../geometry/tolerances.js';
import { dot, type Vec3 } from '../../geometry/vector.js';
import type { Domain } from '../domain/domain.js';
import { isNearBoundary } from '../nearest/boundary.js';
import { covers, footOnSurface } from '../nearest/nearest-on-domain.js';

/** Surfaces whose normals differ by more than this, in radians, cross or meet, and do not lie on each other. */
export const WIDEST_ANGLE = 5 / DEGREES_PER_RADIAN;
export const LEAST_COSINE = Math.cos(WIDEST_ANGLE);

/** Keeps a point that is exactly the tolerance inside, but for rounding, from counting as deeper. */
const DEEPER = 1 + 1e-6;

/** A point of one domain and its foot on another. */
export interface Contact {
  readonly source: Domain;
  readonly at: Uv;
  readonly target: Domain;
  readonly foot: Uv;
}

export function areAligned(a: Vec3, b: Vec3): boolean {
  return Math.abs(dot(a, b)) >= LEAST_COSINE;
}

export function normalAt({ surface }: Domain, { u, v }: Uv): Vec3 {
  return normalOfSurface(surface, u, v);
}

export function pointAt({ surface }: Domain, { u, v }: Uv): Vec3 {
  return pointOnSurface(surface, u, v);
}

/** Whether a point of a domain is more than `tolerance` from its boundary. */
export function isDeep(domain: Domain, at: Uv, tolerance: number): boolean {
  return !isNearBoundary(domain, pointAt(domain, at), DEEPER * tolerance);
}

/**
 * The contact at a point of `source`, if it shows a true overlap: both points are in their domains and within
 * `tolerance` of each other, one of them is more than that inside its domain, and the normals are aligned.
 */
export function overlapAt(
  source: Domain,
  at: Uv,
  target: Domain,
  tolerance: number,
  foot: Foot = footOnSurface(target, pointAt(source, at)),
): Contact | undefined {
  const contact = overlapAtEdge(source, at, target, tolerance, foot);
  return contact && covers(source, at) ? contact : undefined;
}

/** The same for a point of the source's boundary, which rounding may put on either side of it. */
export function overlapAtEdge(
  source: Domain,
  at: Uv,
  target: Domain,
  tolerance: number,
  foot: Foot,
): Contact | undefined {
  const overlaps =
    foot.distance <= tolerance &&
    areAligned(normalAt(source, at), normalAt(target, foot)) &&
    isMutual(source, at, target, foot, tolerance) &&
    covers(target, foot);
  return overlaps ? { source, at, target, foot } : undefined;
}

/** A foot on the side of a free-form surface may be the nearest point there without facing the source's point. */
function isMutual(source: Domain, at: Uv, target: Domain, foot: Uv, tolerance: number): boolean {
  if (isDeep(target, foot, tolerance)) return true;
  return isDeep(source, source.surface.projectFrom(pointAt(target, foot), at.u, at.v), tolerance);
}
