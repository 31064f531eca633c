import { boxOfPoints } from '../../geometry/box.js';
import type { Foot, Uv } from '../../geometry/surface.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { Domain } from '../domain/domain.js';
import { isAnalytic } from '../nearest/boundary.js';
import { footOnSurface } from '../nearest/nearest-on-domain.js';
import { nearestCell, someCellNear } from './cells.js';

/**
 * The feet of a run of neighbouring points on a domain's surface. A foot within `reach` is never missed; a farther one
 * is only followed from the last, which on a free-form surface is many times cheaper than finding the nearest.
 */
export class FootTracker {
  private last: Uv | undefined = undefined;

  constructor(
    private readonly domain: Domain,
    private readonly reach: number,
  ) {}

  footOf(point: Vec3): Foot {
    const { domain, reach } = this;
    if (isAnalytic(domain.surface)) return domain.surface.project(point);
    const start = this.last ?? nearestCell(domain, point).middle;
    let foot = domain.surface.projectFrom(point, start.u, start.v);
    if (foot.distance > reach && this.mayHaveNearer(point, foot)) {
      const nearest = footOnSurface(domain, point, reach);
      if (nearest.distance < reach) foot = nearest;
    }
    this.last = foot;
    return foot;
  }

  private mayHaveNearer(point: Vec3, foot: Foot): boolean {
    const { domain, reach } = this;
    return someCellNear(domain, boxOfPoints([point]), reach, (cell) => !cell.holdsOnly(foot) && cell.mayReach(point, reach));
  }
}
