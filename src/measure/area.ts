import { kernel } from '../geometry/kernel/instance.js';
import { SU, SURFACE_RESULT_SIZE, SV } from '../geometry/surface.js';
import { cross, norm, readVector } from '../geometry/vector.js';
import type { Face } from '../model/topology-elements.js';
import { cached } from './cache.js';
import type { Domain } from './domain/domain.js';
import { faceDomain } from './domain/face-domain.js';

/** In mm², good to about 1e-8 of itself where the edges lie on the surface. */
export const domainArea = cached((domain: Domain): number => Math.abs(kernel.areaOfDomain(domain.address)));

export function faceArea(face: Face): number {
  return domainArea(faceDomain(face));
}

/** The witness cell is made this many times the limit, and its area element may vary by half as much. */
const WITNESS_MARGIN = 8;

const derivatives = new Float64Array(SURFACE_RESULT_SIZE);

/** True if one small cell that lies wholly inside the domain already has more area than `limit`. False proves nothing. */
export function hasMoreAreaThan(domain: Domain, limit: number): boolean {
  const elementAt = (u: number, v: number): number => {
    domain.surface.evaluate(u, v, 1, derivatives);
    return norm(cross(readVector(derivatives, SU), readVector(derivatives, SV)));
  };
  const [centre] = Number.isFinite(limit) ? domain.interiorPoints(1) : [];
  if (!centre) return false;
  const { u, v } = centre;
  const { u0, u1, v0, v1 } = domain.rectangle;
  const element = elementAt(u, v);
  const share = Math.sqrt((WITNESS_MARGIN * limit) / (element * (u1 - u0) * (v1 - v0)));
  const du = (share * (u1 - u0)) / 2;
  const dv = (share * (v1 - v0)) / 2;
  if (!(share < 1) || domain.classify({ u0: u - du, u1: u + du, v0: v - dv, v1: v + dv }) !== 'inside') return false;
  return [u - du, u + du].every((a) => [v - dv, v + dv].every((b) => elementAt(a, b) > (2 * element) / WITNESS_MARGIN));
}
