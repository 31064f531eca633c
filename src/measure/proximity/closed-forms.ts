import type { Surface } from '../../geometry/surface.js';
import { AxialSurface } from '../../geometry/surfaces/axial-surface.js';
import { Cone, Cylinder } from '../../geometry/surfaces/cone.js';
import { Extrusion } from '../../geometry/surfaces/extrusion.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { Revolution } from '../../geometry/surfaces/revolution.js';
import { Sphere } from '../../geometry/surfaces/torus.js';
import { COINCIDENCE, FULL_TURN } from '../../geometry/tolerances.js';
import { cross, dot, norm, reject, subtract, type Vec3 } from '../../geometry/vector.js';
import type { Domain } from '../domain/domain.js';

/** Directions are parallel when the sine of their angle is below this. */
const PARALLEL = 1e-9;

/** A domain this share short of a full turn surely has sides. */
const OPEN_TURN = 0.99;

/**
 * Whether every contact of two domains runs on to the boundary of one, so that their edges show it. `adjacent`: they
 * share an edge.
 */
export function meetOnlyUpToEdges(a: Domain, b: Domain, adjacent: boolean): boolean {
  return holdsInOrder(a, b, adjacent) || holdsInOrder(b, a, adjacent);
}

function holdsInOrder(a: Domain, b: Domain, adjacent: boolean): boolean {
  const first = a.surface;
  const second = b.surface;
  if (first instanceof Plane && second instanceof Plane) return true;
  // Surfaces that slide along themselves in a common direction take any contact with them.
  const ruling = rulingOf(second);
  if (ruling && slidesAlong(first, ruling)) return true;
  const coaxial = turnsAboutAxisOf(first, second);
  if (coaxial && b.rectangle.u1 - b.rectangle.u0 < OPEN_TURN * FULL_TURN) return true;
  if (!adjacent) return false;
  // These meet in one conic, and the shared edge is part of it.
  if (first instanceof Plane) return second instanceof Cone || second instanceof Sphere;
  if (first instanceof Sphere) return second instanceof Sphere;
  return coaxial && first instanceof Cone && second instanceof Cone;
}

function rulingOf(surface: Surface): Vec3 | undefined {
  if (surface instanceof Cylinder) return surface.frame.z;
  return surface instanceof Extrusion ? surface.direction : undefined;
}

function slidesAlong(surface: Surface, direction: Vec3): boolean {
  if (surface instanceof Plane) return Math.abs(dot(surface.frame.z, direction)) < PARALLEL;
  const ruling = rulingOf(surface);
  return ruling !== undefined && areParallel(ruling, direction);
}

function turnsAboutAxisOf(surface: Surface, other: Surface): boolean {
  if (!(other instanceof AxialSurface || other instanceof Revolution)) return false;
  const { origin, z } = other.frame;
  if (surface instanceof Plane) return areParallel(surface.frame.z, z);
  if (!(surface instanceof AxialSurface || surface instanceof Revolution)) return false;
  if (norm(reject(subtract(surface.frame.origin, origin), z)) > COINCIDENCE) return false;
  return surface instanceof Sphere || areParallel(surface.frame.z, z);
}

function areParallel(a: Vec3, b: Vec3): boolean {
  return norm(cross(a, b)) < PARALLEL;
}
