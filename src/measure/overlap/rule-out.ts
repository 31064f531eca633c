import { normalOfSurface } from '../../geometry/surface.js';
import { Cone, Cylinder } from '../../geometry/surfaces/cone.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { dot } from '../../geometry/vector.js';
import type { Domain } from '../domain/domain.js';
import { areAligned, WIDEST_ANGLE } from './contact.js';

/** Whether closed forms show that two domains cannot overlap. Most neighbours end here. */
export function cannotOverlap(a: Domain, b: Domain, tolerance: number): boolean {
  if (a.surface instanceof Plane) return missesPlane(b, a.surface, tolerance);
  if (b.surface instanceof Plane) return missesPlane(a, b.surface, tolerance);
  return false;
}

function missesPlane({ surface }: Domain, { frame }: Plane, tolerance: number): boolean {
  if (surface instanceof Plane) return !areAligned(surface.frame.z, frame.z);
  if (!(surface instanceof Cone)) return false;
  const elevation = Math.asin(Math.min(1, Math.abs(dot(surface.frame.z, frame.z))));
  return Math.abs(elevation - Math.abs(surface.semiAngle)) > WIDEST_ANGLE;
}
