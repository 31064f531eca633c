import { distance, Vec3 } from '../base/vector';
import { CurveFoot } from '../curves/curve';
import { Domain } from '../domain/domain';
import { IsoCurve } from '../surfaces/iso-curve';
import { Foot } from '../surfaces/parameter-plane';
import { Flanks } from '../surfaces/surface-step';
import { TracedArc } from '../traces/arc-trace';

/** Capsules settle how near a boundary is to this share of the distance asked about; the rest takes a projection. */
const CAPSULE_DOUBT: f64 = 0.1;

const onArc = new CurveFoot();
const foot = new Foot();
const point = new Vec3();

/** Where the point at `t` of one of a domain's boundary arcs lies on its surface. */
export function footOfBoundary(domain: Domain, arc: TracedArc, t: f64, out: Foot): Foot {
  const surface = domain.surface;
  if (arc.curve instanceof IsoCurve) {
    const line = arc.curve as IsoCurve;
    out.moveAlong(line.along, t, line.fixed);
    if (line.surface === surface) return out;
  }
  if (surface.isAnalytic()) return surface.project(arc.curve.pointAt(t, 0, point), out);
  return arc.traceOn(surface).footAt(t, out);
}

/**
 * Finds the nearest point of a domain's boundary, and says whether it is nearer than `limit`. It is taken on the
 * surface, where the domain ends, and not on the edge's curve, which may run a little off it.
 */
export function nearestOnBoundary(domain: Domain, target: Vec3, limit: f64, out: Foot): bool {
  const index = domain.boundary.nearest(target, limit + domain.gap, onArc);
  if (index < 0) return false;
  footOfBoundary(domain, domain.arc(index), onArc.t, out);
  out.distance = distance(domain.pointAt(out, point), target);
  return out.distance < limit;
}

/** The distance from the boundary, or `limit` if that is less. */
export function clearanceOf(domain: Domain, target: Vec3, limit: f64): f64 {
  return nearestOnBoundary(domain, target, limit, foot) ? foot.distance : limit;
}

/** Whether `nearestOnBoundary` would find anything. */
export function isNearBoundary(domain: Domain, target: Vec3, limit: f64): bool {
  const doubt = CAPSULE_DOUBT * limit;
  if (!domain.boundary.mayReach(target, limit + domain.gap, doubt)) return false;
  const surely = limit - domain.gap - 2 * doubt;
  return (
    (surely > 0 && domain.boundary.mayReach(target, surely, doubt)) || nearestOnBoundary(domain, target, limit, foot)
  );
}

/** The two points of the surface that lie `length` to either side of a boundary arc at `t`. */
export function besideBoundary(domain: Domain, arc: TracedArc, t: f64, length: f64, out: Flanks): Flanks {
  footOfBoundary(domain, arc, t, foot);
  return out.place(domain.surface, foot, arc.curve.derivativeAt(t, t >= arc.to ? -1 : 1, point), length);
}
