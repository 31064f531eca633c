import type { Solid } from '../model/topology-elements.js';
import { clearlyHoldsBall } from './narrowness/narrow-solid.js';
import { skinOf } from './proximity/skin.js';
import { isClosedAndOriented } from './topology/edge-uses.js';

/** True if a ball of a larger volume than `limit` fits in a solid that is closed and has no voids. False proves nothing. */
export function hasMoreVolumeThan(solid: Solid, limit: number, epsilon: number): boolean {
  if (!Number.isFinite(limit) || solid.voids.length > 0 || skinOf(solid.outer).undecided !== undefined) return false;
  const radius = Math.max(epsilon, Math.cbrt((3 * limit) / (4 * Math.PI)));
  return isClosedAndOriented(solid.outer, epsilon) && clearlyHoldsBall(solid, radius);
}
