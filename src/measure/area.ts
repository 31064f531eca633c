import type { Face } from '../model/topology-elements.js';
import { cached } from './cache.js';
import { integrateOverDomain } from './domain/domain-integral.js';
import { faceDomain } from './domain/face-domain.js';
import type { TrimmedDomain } from './domain/trimmed-domain.js';

/** In mm², good to about 1e-8 of itself where the edges lie on the surface. */
export const domainArea = cached((domain: TrimmedDomain): number => Math.abs(integrateOverDomain(domain, 0)[0]));

export function faceArea(face: Face): number {
  return domainArea(faceDomain(face));
}
