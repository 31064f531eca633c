import { nearestTurn } from '../base/parameter-range';
import { FULL_TURN } from '../base/tolerances';
import { crossLength, distance, dot, hypot, norm, Vec3 } from '../base/vector';
import { Domain } from '../domain/domain';
import { AxialSurface } from '../surfaces/axial-surface';
import { Cone } from '../surfaces/cone';
import { Plane } from '../surfaces/plane';
import { Surface } from '../surfaces/surface';
import { Sphere, Torus } from '../surfaces/torus';
import { LEAST_COSINE, WIDEST_ANGLE } from './contact';

/** Domains whose extents share no more than this share of the tolerance lie on either side of a wall. */
const ABUTTING: f64 = 0.2;

/** From a point a tolerance inside a domain, a normal that leans less than this (a sine) does not reach across the wall. */
const LEANING: f64 = 0.5;

const offset = new Vec3();

/** Whether closed forms show that two domains cannot overlap. Most neighbours end here. */
export function cannotOverlap(a: Domain, b: Domain, tolerance: f64): bool {
  if (neverAligns(a.surface, b.surface) || neverAligns(b.surface, a.surface)) return true;
  return onlyAbut(a, b, tolerance) || areDifferentSectors(a, b, tolerance);
}

function neverAligns(plane: Surface, surface: Surface): bool {
  if (!(plane instanceof Plane)) return false;
  const normal = (plane as Plane).frame.z;
  if (surface instanceof Plane) return Math.abs(dot((surface as Plane).frame.z, normal)) < LEAST_COSINE;
  if (!(surface instanceof Cone)) return false;
  const cone = surface as Cone;
  const elevation = Math.asin(Math.min(1, Math.abs(dot(cone.frame.z, normal))));
  return Math.abs(elevation - Math.abs(cone.semiAngle)) > WIDEST_ANGLE;
}

/** Whether the two lie on either side of a wall across an axis, and one of them meets that wall steeply. */
function onlyAbut(a: Domain, b: Domain, tolerance: f64): bool {
  for (let k = 0; k < 3; k++) {
    const shared = Math.min(a.box.high.along(k) - b.box.low.along(k), b.box.high.along(k) - a.box.low.along(k));
    if (shared <= ABUTTING * tolerance && Math.min(leaning(a.surface, k), leaning(b.surface, k)) <= LEANING)
      return true;
  }
  return false;
}

/** A bound on one component of a surface's unit normals. */
function leaning(surface: Surface, axis: i32): f64 {
  if (surface instanceof Plane) return Math.abs((surface as Plane).frame.z.along(axis));
  if (!(surface instanceof Cone)) return 1;
  const cone = surface as Cone;
  const along = Math.min(1, Math.abs(cone.frame.z.along(axis)));
  return (along * Math.abs(cone.slope) + Math.sqrt(1 - along * along)) / hypot(1, cone.slope);
}

/** Whether the two turn about one axis, through angles that at most touch: the halves of a hole, say. */
function areDifferentSectors(a: Domain, b: Domain, tolerance: f64): bool {
  if (!keepsToOneSide(a) || !keepsToOneSide(b)) return false;
  const own = (a.surface as AxialSurface).frame;
  const others = (b.surface as AxialSurface).frame;
  const farthest = distance(own.origin, a.box.centre(offset)) + a.box.diagonal / 2;
  const slack = (ABUTTING * tolerance) / 2;
  const apart = norm(offset.setDifference(others.origin, own.origin));
  if (norm(offset.reject(own.z)) + crossLength(own.z, others.z) * (farthest + apart) > slack) return false;
  const turn = b.rectangle.uMiddle;
  const heading = own.localVector(others.vector(Math.cos(turn), Math.sin(turn), 0, offset), offset);
  const ownMiddle = a.rectangle.uMiddle;
  const angle = Math.abs(nearestTurn(Math.atan2(heading.y, heading.x), ownMiddle, FULL_TURN) - ownMiddle);
  const halfWidths = (a.rectangle.u1 - a.rectangle.u0 + b.rectangle.u1 - b.rectangle.u0) / 2;
  return (halfWidths - angle) * farthest <= slack;
}

/** Whether it lies on an axial surface, and nowhere beyond the axis, where u points the opposite way. */
function keepsToOneSide(domain: Domain): bool {
  const surface = domain.surface;
  if (surface instanceof Torus)
    return surface instanceof Sphere || (surface as Torus).majorRadius >= (surface as Torus).minorRadius;
  if (!(surface instanceof Cone)) return false;
  const cone = surface as Cone;
  return cone.radius + Math.min(domain.rectangle.v0 * cone.slope, domain.rectangle.v1 * cone.slope) >= 0;
}
