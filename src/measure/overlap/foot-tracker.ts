import { boxOfPoints } from '../../geometry/box.js';
import type { Foot, Uv } from '../../geometry/surface.js';
import { descendFreely } from '../../geometry/surface-descent.js';
import { isAnalytic } from '../../geometry/surfaces/analytic.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { Domain } from '../domain/domain.js';
import { footOnSurface } from '../nearest/nearest-on-domain.js';
import { nearestCell, someCellNear } from './cells.js';

/** A last step of this share of the reach leaves an error of its square over the radius of curvature. */
const ROUGHLY = 0.02;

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
    let foot = descendFreely(domain.surface, point, start.u, start.v, ROUGHLY * reach);
    if (foot.distance > reach) {
      const followed = foot;
      someCellNear(domain, boxOfPoints([point]), reach, (cell) => {
        if (cell.holdsOnly(followed) || !cell.mayReach(point, reach)) return false;
        const nearest = cell.isGentle()
          ? cell.footOf(point, ROUGHLY * reach)
          : footOnSurface(domain, point, reach, ROUGHLY * reach);
        if (nearest.distance < Math.min(reach, foot.distance)) foot = nearest;
        return !cell.isGentle();
      });
    }
    this.last = foot;
    return foot;
  }
}
