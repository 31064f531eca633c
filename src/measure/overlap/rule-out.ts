import { boxCentre, boxDiagonal } from '../../geometry/box.js';
import { nearestTurn } from '../../geometry/parameter-range.js';
import { AxialSurface } from '../../geometry/surfaces/axial-surface.js';
import { Cone } from '../../geometry/surfaces/cone.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { Sphere, Torus } from '../../geometry/surfaces/torus.js';
import { FULL_TURN } from '../../geometry/tolerances.js';
import { cross, distance, dot, norm, reject, subtract } from '../../geometry/vector.js';
import type { Domain } from '../domain/domain.js';
import { areAligned, WIDEST_ANGLE } from './contact.js';

/** Whether closed forms show that two domains cannot overlap. Most neighbours end here. */
export function cannotOverlap(a: Domain, b: Domain, tolerance: number): boolean {
  return neverAligns(a, b) || neverAligns(b, a) || onlyAbut(a, b, tolerance) || areDifferentSectors(a, b, tolerance);
}

function neverAligns({ surface: plane }: Domain, { surface }: Domain): boolean {
  if (!(plane instanceof Plane)) return false;
  if (surface instanceof Plane) return !areAligned(surface.frame.z, plane.frame.z);
  if (!(surface instanceof Cone)) return false;
  const elevation = Math.asin(Math.min(1, Math.abs(dot(surface.frame.z, plane.frame.z))));
  return Math.abs(elevation - Math.abs(surface.semiAngle)) > WIDEST_ANGLE;
}

/** Domains whose extents share no more than this share of the tolerance lie on either side of a wall. */
const ABUTTING = 0.2;

/** From a point a tolerance inside a domain, a normal that leans less than this (a sine) does not reach across the wall. */
const LEANING = 0.5;

/** Whether the two lie on either side of a wall across an axis, and one of them meets that wall steeply. */
function onlyAbut(a: Domain, b: Domain, tolerance: number): boolean {
  const first = a.box();
  const second = b.box();
  for (let k = 0; k < 3; k++) {
    const shared = Math.min(first[k + 3] - second[k], second[k + 3] - first[k]);
    if (shared <= ABUTTING * tolerance && Math.min(leaning(a, k), leaning(b, k)) <= LEANING) return true;
  }
  return false;
}

/** A bound on one component of a domain's unit normals. */
function leaning({ surface }: Domain, axis: number): number {
  if (surface instanceof Plane) return Math.abs(surface.frame.z[axis]);
  if (!(surface instanceof Cone)) return 1;
  const along = Math.min(1, Math.abs(surface.frame.z[axis]));
  return along * Math.abs(Math.sin(surface.semiAngle)) + Math.sqrt(1 - along * along) * Math.cos(surface.semiAngle);
}

/** Whether the two turn about one axis, through angles that at most touch: the halves of a hole, say. */
function areDifferentSectors(a: Domain, b: Domain, tolerance: number): boolean {
  if (!(a.surface instanceof AxialSurface && b.surface instanceof AxialSurface)) return false;
  if (!keepsToOneSide(a) || !keepsToOneSide(b)) return false;
  const own = a.surface.frame;
  const others = b.surface.frame;
  const box = a.box();
  const farthest = distance(own.origin, boxCentre(box)) + boxDiagonal(box) / 2;
  const slack = (ABUTTING * tolerance) / 2;
  const offset = subtract(others.origin, own.origin);
  if (norm(reject(offset, own.z)) + norm(cross(own.z, others.z)) * (farthest + norm(offset)) > slack) return false;
  const turn = (b.rectangle.u0 + b.rectangle.u1) / 2;
  const cos = Math.cos(turn);
  const sin = Math.sin(turn);
  const middle = Math.atan2(
    cos * dot(others.x, own.y) + sin * dot(others.y, own.y),
    cos * dot(others.x, own.x) + sin * dot(others.y, own.x),
  );
  const ownMiddle = (a.rectangle.u0 + a.rectangle.u1) / 2;
  const apart = Math.abs(nearestTurn(middle, ownMiddle, FULL_TURN) - ownMiddle);
  const halfWidths = (a.rectangle.u1 - a.rectangle.u0 + b.rectangle.u1 - b.rectangle.u0) / 2;
  return (halfWidths - apart) * farthest <= slack;
}

/** Beyond the axis, u points the opposite way. */
function keepsToOneSide({ surface, rectangle }: Domain): boolean {
  if (surface instanceof Torus) return surface instanceof Sphere || surface.majorRadius >= surface.minorRadius;
  return surface instanceof Cone && [rectangle.v0, rectangle.v1].every((v) => surface.radius + v * surface.slope >= 0);
}
