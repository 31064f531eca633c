import type { ArcPiece } from '../../geometry/arcs/arc-piece.js';
import { kernel } from '../../geometry/kernel/instance.js';
import { collectFoot } from '../../geometry/kernel/records.js';
import { pointOnSurface, type Uv } from '../../geometry/surface.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { Domain } from '../domain/domain.js';

/** The point of a domain that is nearest to some other point. */
export interface DomainFoot extends Uv {
  readonly domain: Domain;
  readonly point: Vec3;
  readonly distance: number;
  readonly onBoundary: boolean;
}

/** The one that the kernel has just found. */
export function collectDomainFoot(domain: Domain, onBoundary: boolean): DomainFoot {
  const { u, v, distance } = collectFoot();
  return { domain, u, v, point: pointOnSurface(domain.surface, u, v), distance, onBoundary };
}

/** Where the point at `t` of one of a domain's boundary arcs lies on its surface. */
export function footOfBoundary(domain: Domain, arc: ArcPiece, t: number): Uv {
  kernel.footOfBoundaryArc(domain.address, arc.address, t);
  return collectFoot();
}

/**
 * The nearest point of a domain's boundary, if it is nearer than `limit`. It is taken on the surface, where the domain
 * ends, and not on the edge's curve, which may run a little off it.
 */
export function nearestOnBoundary(domain: Domain, target: Vec3, limit: number = Infinity): DomainFoot | undefined {
  const found = kernel.findNearestOnBoundary(domain.address, target[0], target[1], target[2], limit);
  return found ? collectDomainFoot(domain, true) : undefined;
}

/** The two points of the surface that lie `length` to either side of a boundary arc at `t`. */
export function besideBoundary(domain: Domain, arc: ArcPiece, t: number, length: number): Uv[] {
  kernel.flanksOfBoundaryArc(domain.address, arc.address, t, length);
  return [collectFoot(0), collectFoot(3)];
}
