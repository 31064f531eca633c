import { dot, Vec3 } from '../base/vector';
import { Domain } from '../domain/domain';
import { isNearBoundary } from '../nearest/boundary';
import { Foot, Uv } from '../surfaces/parameter-plane';

/** Surfaces whose normals differ by more than this, in radians, cross or meet, and do not lie on each other. */
export const WIDEST_ANGLE: f64 = (5 * Math.PI) / 180;
export const LEAST_COSINE: f64 = Math.cos(WIDEST_ANGLE);

/** Keeps a point that is exactly the tolerance inside, but for rounding, from counting as deeper. */
export const DEEPER: f64 = 1 + 1e-6;

const point = new Vec3();
const normal = new Vec3();
const back = new Foot();

/** A point of one domain, and its foot on another. */
export class Contact {
  readonly at: Uv;
  readonly foot: Uv;

  constructor(
    readonly source: Domain,
    at: Uv,
    foot: Uv,
  ) {
    this.at = new Uv().moveTo(at.u, at.v);
    this.foot = new Uv().moveTo(foot.u, foot.v);
  }
}

/** Between the normals of two domains. */
export function cosineBetween(source: Domain, at: Uv, target: Domain, foot: Uv): f64 {
  return dot(source.normalAt(at, point), target.normalAt(foot, normal));
}

/** Whether a point of a domain is more than `tolerance` from its boundary. */
export function isDeep(domain: Domain, at: Uv, tolerance: f64): bool {
  return !isNearBoundary(domain, domain.pointAt(at, point), DEEPER * tolerance);
}

/**
 * Whether a point of `source` and its foot show a true overlap: both are in their domains and within `tolerance` of
 * each other, one of them is more than that inside its domain, and the normals are aligned.
 */
export function overlapsAt(source: Domain, at: Uv, target: Domain, foot: Foot, tolerance: f64): bool {
  return overlapsAtEdge(source, at, target, foot, tolerance) && source.covers(at);
}

/** The same for a point of the source's boundary, which rounding may put on either side of it. */
export function overlapsAtEdge(source: Domain, at: Uv, target: Domain, foot: Foot, tolerance: f64): bool {
  return (
    foot.distance <= tolerance &&
    Math.abs(cosineBetween(source, at, target, foot)) >= LEAST_COSINE &&
    target.covers(foot) &&
    isMutual(source, at, target, foot, tolerance)
  );
}

/** A foot on the side of a free-form surface may be the nearest point there without facing the source's point. */
function isMutual(source: Domain, at: Uv, target: Domain, foot: Uv, tolerance: f64): bool {
  if (isDeep(target, foot, tolerance)) return true;
  return isDeep(source, source.surface.projectFrom(target.pointAt(foot, point), at.u, at.v, back), tolerance);
}
