import type { Foot, Uv } from '../../geometry/surface.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { Domain } from '../domain/domain.js';
import { isAnalytic } from '../nearest/boundary.js';
import { footOnSurface } from '../nearest/nearest-on-domain.js';

/**
 * The feet of a run of neighbouring points on a domain's surface. A foot within `reach` is never missed; a farther one
 * is only followed from the last, which on a free-form surface is many times cheaper than finding the nearest.
 */
export class FootTracker {
  constructor(
    private readonly domain: Domain,
    private last: Uv,
    private readonly reach: number,
  ) {}

  footOf(point: Vec3): Foot {
    const { domain, reach } = this;
    let foot = domain.surface.projectFrom(point, this.last.u, this.last.v);
    if (foot.distance > reach && !isAnalytic(domain.surface)) {
      const nearest = footOnSurface(domain, point, reach);
      if (nearest.distance < reach) foot = nearest;
    }
    this.last = foot;
    return foot;
  }
}
