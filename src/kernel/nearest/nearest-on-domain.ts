import { Vec3 } from '../base/vector';
import { Domain } from '../domain/domain';
import { Coverage } from '../domain/loop-set';
import { Foot } from '../surfaces/parameter-plane';
import { Surface } from '../surfaces/surface';
import { FootFilter } from '../surfaces/surface-projection';
import { Sphere } from '../surfaces/torus';
import { nearestOnBoundary } from './boundary';

const inner = new Foot();

class Covered implements FootFilter {
  domain: Domain | null = null;

  accepts(foot: Foot): bool {
    return (this.domain as Domain).covers(foot);
  }
}

const covered = new Covered();

/** The foot on a domain's surface, trimmed away or not. A free-form one is searched only around the domain, and within `limit`. */
export function footOnSurface(domain: Domain, target: Vec3, limit: f64, roughly: f64, out: Foot): Foot {
  if (domain.surface.isAnalytic()) return domain.surface.project(target, out);
  return domain.projector.project(target, limit, roughly, null, out);
}

/** Finds the nearest point of a domain, and says where it lies; `Outside` if it is not nearer than `limit`. */
export function nearestOnDomain(domain: Domain, target: Vec3, limit: f64, out: Foot): Coverage {
  if (domain.box.distanceTo(target) >= limit) return Coverage.Outside;
  if (footOnSurface(domain, target, limit, 0, out).distance >= limit) return Coverage.Outside;
  if (domain.covers(out)) return Coverage.Inside;
  const isNear = nearestOnBoundary(domain, target, limit, out);
  const least = isNear ? out.distance : limit;
  covered.domain = domain;
  if (!hasOneFoot(domain.surface) && domain.projector.project(target, least, 0, covered, inner).distance < least) {
    out.copy(inner);
    return Coverage.Inside;
  }
  return isNear ? Coverage.Boundary : Coverage.Outside;
}

/** Whether the distance from any point has no second local minimum on the surface, as it has on a fold or a far sheet. */
function hasOneFoot(surface: Surface): bool {
  return surface instanceof Sphere || (surface.isAnalytic() && surface.poles.length === 0);
}
