import { kernel } from '../../geometry/kernel/instance.js';
import type { Rectangle, Surface } from '../../geometry/surface.js';
import type { BSplineSurface } from '../../geometry/surfaces/b-spline-surface.js';
import type { Domain } from '../domain/domain.js';

/** The distance from the boundary that a point must exceed to show that something is wider than `width`. */
export function witnessRadius(width: number): number {
  return kernel.radiusOfWitness(width);
}

/** Whether every point of a domain is within `width` / 2 of its boundary. */
export function isNarrow(domain: Domain, width: number): boolean {
  return kernel.domainIsNarrow(domain.address, width) === 1;
}

/** Whether every point of a bounded surface is within `width` / 2 of one of its four sides. */
export function isNarrowSurface(surface: Surface, width: number): boolean {
  return kernel.surfaceIsNarrow(surface.address, width) === 1;
}

/** The same for one patch of a spline. */
export function isNarrowPatch(surface: BSplineSurface, { u0, u1, v0, v1 }: Rectangle, width: number): boolean {
  return kernel.patchIsNarrow(surface.address, u0, u1, v0, v1, width) === 1;
}
