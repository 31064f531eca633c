import { kernel } from '../../geometry/kernel/instance.js';
import { collectFoot } from '../../geometry/kernel/records.js';
import type { Foot } from '../../geometry/surface.js';
import type { Vec3 } from '../../geometry/vector.js';
import { COVERAGES, type Domain } from '../domain/domain.js';
import { collectDomainFoot, type DomainFoot } from './boundary.js';

/** The foot on a domain's surface, trimmed away or not. A free-form surface is searched only around the domain. */
export function footOnSurface(domain: Domain, target: Vec3): Foot {
  kernel.findFootOnSurface(domain.address, target[0], target[1], target[2]);
  return collectFoot();
}

/** The nearest point of a domain, inside it or on its boundary, if it is nearer than `limit`. */
export function nearestOnDomain(domain: Domain, target: Vec3, limit: number = Infinity): DomainFoot | undefined {
  const coverage = findNearest(domain, target, limit);
  return coverage === 'outside' ? undefined : collectDomainFoot(domain, coverage === 'boundary');
}

/** The distance to a domain, or `limit` if that is less. */
export function distanceToDomain(domain: Domain, target: Vec3, limit: number): number {
  const coverage = findNearest(domain, target, limit);
  return coverage === 'outside' ? limit : collectFoot().distance;
}

/** Says where the nearest point lies, and leaves its foot to be collected. */
function findNearest(domain: Domain, target: Vec3, limit: number): (typeof COVERAGES)[number] {
  return COVERAGES[kernel.findNearestOnDomain(domain.address, target[0], target[1], target[2], limit)];
}
