import { kernel } from '../../geometry/kernel/instance.js';
import type { Surface } from '../../geometry/surface.js';
import { AxialSurface } from '../../geometry/surfaces/axial-surface.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { TransformedSurface } from '../../geometry/surfaces/transformed-surface.js';
import { TrimmedSurface } from '../../geometry/surfaces/trimmed-surface.js';
import { NEGLIGIBLE_DISTANCE } from '../../geometry/tolerances.js';
import { advancesSteadily, findNearPair, type PointPair } from './near-pairs.js';
import { withControlNet, type Region } from './region.js';

/** A plane, cylinder, cone, sphere or torus, however trimmed or placed. */
export function isElementary(surface: Surface): boolean {
  if (surface instanceof TrimmedSurface || surface instanceof TransformedSurface) return isElementary(surface.basis);
  return surface instanceof Plane || surface instanceof AxialSurface;
}

/** Two points within `tolerance` of each other, between which every path is more than `factor` times as long. */
export function findSurfaceSelfContact(region: Region, tolerance: number, factor: number): PointPair | undefined {
  const netted = withControlNet(region);
  if (advancesSteadily(netted.surface, netted.rectangle, 1 / factor)) return undefined;
  const reach = Math.max(tolerance / region.scale, NEGLIGIBLE_DISTANCE);
  return findNearPair(netted, (address) => kernel.findSurfaceContact(address, reach, factor));
}
