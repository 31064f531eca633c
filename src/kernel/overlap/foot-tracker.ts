import { Box } from '../base/box';
import { giveBack } from '../base/numbers';
import { Vec3 } from '../base/vector';
import { Domain } from '../domain/domain';
import { footOnSurface } from '../nearest/nearest-on-domain';
import { Foot, Uv } from '../surfaces/parameter-plane';
import { descendFreely } from '../surfaces/surface-descent';
import { DomainCells } from './domain-cells';

/** A last step of this share of the reach leaves an error of its square over the radius of curvature. */
const ROUGHLY: f64 = 0.02;

const followed = new Uv();
const trial = new Foot();
const spot = new Box();

/**
 * The feet of a run of neighbouring points on a domain's surface. A foot within `reach` is never missed; a farther one
 * is only followed from the last, which on a free-form surface is many times cheaper than finding the nearest.
 */
export class FootTracker {
  private readonly last: Foot = new Foot();

  constructor(
    private readonly domain: Domain,
    private readonly reach: f64,
  ) {}

  /** The result holds until the next call. */
  footOf(point: Vec3): Foot {
    const surface = this.domain.surface;
    const foot = this.last;
    if (surface.isAnalytic()) return surface.project(point, foot);
    if (isNaN(foot.u)) DomainCells.of(this.domain).nearest(point).middle(foot);
    if (descendFreely(surface, point, ROUGHLY * this.reach, foot).distance > this.reach) this.searchOtherCells(point);
    return foot;
  }

  private searchOtherCells(point: Vec3): void {
    const reach = this.reach;
    const cells = DomainCells.of(this.domain);
    const near = cells.near(spot.setToPoint(point), reach);
    followed.moveTo(this.last.u, this.last.v);
    for (let i = 0; i < near.length; i++) {
      const cell = cells.cells[near.integerAt(i)];
      if (cell.holdsOnly(followed) || !cell.mayReach(point, reach)) continue;
      if (cell.isGentle) cell.footOf(point, ROUGHLY * reach, trial);
      else footOnSurface(this.domain, point, reach, ROUGHLY * reach, trial);
      if (trial.distance < Math.min(reach, this.last.distance)) this.last.copy(trial);
      if (!cell.isGentle) break;
    }
    giveBack(near);
  }
}
