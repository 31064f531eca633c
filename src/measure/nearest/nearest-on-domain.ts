import { distanceToBox } from '../../geometry/box.js';
import { nearestTurn } from '../../geometry/parameter-range.js';
import { pointOnSurface, type Foot, type Rectangle, type Uv } from '../../geometry/surface.js';
import { freeLimits } from '../../geometry/surface-descent.js';
import { RectangleProjector } from '../../geometry/surface-projection.js';
import { isAnalytic } from '../../geometry/surfaces/analytic.js';
import { Cylinder } from '../../geometry/surfaces/cone.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { Sphere, Torus } from '../../geometry/surfaces/torus.js';
import type { Vec3 } from '../../geometry/vector.js';
import { cached } from '../cache.js';
import type { Domain } from '../domain/domain.js';
import { nearestOnBoundary, type DomainFoot } from './boundary.js';

/** A step of this share of the rectangle takes a point off a seam or a pole. */
const NUDGE = 1e-8;

/** As `contains`, but sure to hold on a seam and at a pole, which are inside the domain though loops run there. */
export function covers(domain: Domain, { u, v }: Uv): boolean {
  if (domain.contains(u, v)) return true;
  const { surface, rectangle } = domain;
  if (surface.u.period === 0 && surface.v.period === 0 && surface.poles.length === 0) return false;
  const inward = (t: number, low: number, high: number, period: number): number =>
    t + NUDGE * ((low + high) / 2 - nearestTurn(t, (low + high) / 2, period));
  return domain.contains(
    inward(u, rectangle.u0, rectangle.u1, surface.u.period),
    inward(v, rectangle.v0, rectangle.v1, surface.v.period),
  );
}

/** A domain's rectangle, without what it has to spare beyond the sides of its surface. */
export function usableRectangle({ surface, rectangle }: Domain): Rectangle {
  const limits = freeLimits(surface);
  return {
    u0: Math.max(rectangle.u0, limits.u0),
    u1: Math.min(rectangle.u1, limits.u1),
    v0: Math.max(rectangle.v0, limits.v0),
    v1: Math.min(rectangle.v1, limits.v1),
  };
}

const projectorOf = cached((domain: Domain) => new RectangleProjector(domain.surface, usableRectangle(domain)));

/** The foot on a domain's surface, trimmed away or not. A free-form surface is searched only around the domain, and within `limit`. */
export function footOnSurface(domain: Domain, target: Vec3, limit: number = Infinity, roughly: number = 0): Foot {
  return isAnalytic(domain.surface)
    ? domain.surface.project(target)
    : projectorOf(domain).project(target, limit, undefined, roughly);
}

/** The nearest point of a domain, inside it or on its boundary, if it is nearer than `limit`. */
export function nearestOnDomain(domain: Domain, target: Vec3, limit: number = Infinity): DomainFoot | undefined {
  if (distanceToBox(target, domain.box()) >= limit) return undefined;
  const { surface } = domain;
  const inside = ({ u, v, distance }: Foot): DomainFoot => {
    return { domain, u, v, point: pointOnSurface(surface, u, v), distance, onBoundary: false };
  };
  const foot = footOnSurface(domain, target, limit);
  if (foot.distance >= limit) return undefined;
  if (covers(domain, foot)) return inside(foot);
  const onBoundary = nearestOnBoundary(domain, target, limit);
  if (hasOneFoot(domain)) return onBoundary;
  const least = onBoundary?.distance ?? limit;
  const other = projectorOf(domain).project(target, least, (candidate) => covers(domain, candidate));
  return other.distance < least ? inside(other) : onBoundary;
}

/** Whether the distance from any point has no second local minimum on the surface, as it has on a fold or a far sheet. */
function hasOneFoot({ surface }: Domain): boolean {
  if (surface instanceof Plane || surface instanceof Cylinder || surface instanceof Sphere) return true;
  return surface instanceof Torus && surface.poles.length === 0;
}
