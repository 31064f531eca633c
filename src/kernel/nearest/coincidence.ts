import { Vec3 } from '../base/vector';
import { Domain } from '../domain/domain';
import { Coverage } from '../domain/loop-set';
import { Foot } from '../surfaces/parameter-plane';
import { footOfBoundary } from './boundary';
import { nearestOnDomain } from './nearest-on-domain';

const point = new Vec3();
const foot = new Foot();

/** This many arcs of a boundary are tried. */
const FEW_ARCS = 4;

/** False if an end or the middle of an edge of one is `limit` or more from the other, as on nearly all but duplicates. */
export function mayCoincide(a: Domain, b: Domain, limit: f64): bool {
  if (!cornersAreNear(a, b, limit) || !cornersAreNear(b, a, limit)) return false;
  return middlesAreNear(a, b, limit) && middlesAreNear(b, a, limit);
}

function arcsToTry(domain: Domain): i32 {
  return min(FEW_ARCS, domain.boundary.pieces.length);
}

function cornersAreNear(source: Domain, target: Domain, limit: f64): bool {
  for (let i = 0; i < arcsToTry(source); i++) {
    if (target.box.distanceTo(source.arc(i).start) > limit + source.gap) return false;
  }
  return true;
}

function middlesAreNear(source: Domain, target: Domain, limit: f64): bool {
  for (let i = 0; i < arcsToTry(source); i++) {
    source.pointAt(footOfBoundary(source, source.arc(i), source.arc(i).middle, foot), point);
    if (nearestOnDomain(target, point, limit, foot) === Coverage.Outside) return false;
  }
  return true;
}
