import { Undecidable } from '../errors.js';
import type { Face, Shell, Solid } from '../model/topology-elements.js';
import { cached } from './cache.js';
import { DomainSet } from './nearest/domain-set.js';
import { skinOf } from './proximity/skin.js';

/** All the faces of a solid, those of its voids included. */
export interface SolidBoundary {
  readonly faces: readonly Face[];
  /** In the order of `faces`. */
  readonly domains: DomainSet;
}

export function shellsOfSolid(solid: Solid): Shell[] {
  return [solid.outer, ...solid.voids.map(({ shell }) => shell)];
}

/** @throws Undecidable if any face cannot be measured. */
export const solidBoundary = cached((solid: Solid): SolidBoundary => {
  const skins = shellsOfSolid(solid).map(skinOf);
  for (const { undecided } of skins) if (undecided !== undefined) throw new Undecidable(undecided);
  if (skins.length === 1) return skins[0];
  return {
    faces: skins.flatMap(({ faces }) => faces),
    domains: new DomainSet(skins.flatMap(({ domains }) => domains.domains)),
  };
});
