import { departureFromMeridian, departureFromParallel } from '../../geometry/arcs/surface-gap-bound.js';
import type { Arc } from '../../geometry/curve.js';
import { Circle } from '../../geometry/curves/ellipse.js';
import { Line } from '../../geometry/curves/line.js';
import { untrimmedArc } from '../../geometry/curves/trimmed-curve.js';
import type { Surface } from '../../geometry/surface.js';
import { AxialSurface } from '../../geometry/surfaces/axial-surface.js';
import { Cone } from '../../geometry/surfaces/cone.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { Torus } from '../../geometry/surfaces/torus.js';
import { cross, norm } from '../../geometry/vector.js';

/** Misalignment below this, in radians, changes no reported digit that is promised. */
const ALIGNED = 1e-11;

/** Whether two surfaces meet in the same way all along an arc, so that one point of it tells all. */
export function meetUniformly(trimmed: Arc, surfaces: readonly Surface[], compared: 'normals' | 'curvatures'): boolean {
  if (surfaces.every((surface) => surface instanceof Plane)) return true;
  const arc = untrimmedArc(trimmed);
  return surfaces.every(
    (surface) => slidesAlong(arc, surface) || (compared === 'normals' && normalRides(arc, surface)),
  );
}

/** Whether the motion that carries the arc along itself does the same to the surface. */
function slidesAlong({ curve, from, to }: Arc, surface: Surface): boolean {
  if (curve instanceof Line) {
    if (!(surface instanceof Cone)) return surface instanceof Plane;
    const drift = (to - from) * norm(cross(curve.direction, surface.frame.z));
    return surface.slope === 0 && drift <= ALIGNED * surface.radius;
  }
  if (!(curve instanceof Circle)) return false;
  if (surface instanceof Plane) return norm(cross(curve.frame.z, surface.frame.z)) <= ALIGNED;
  return surface instanceof AxialSurface && departureFromParallel(curve, surface) <= ALIGNED * curve.radius;
}

/** Along a meridian of a torus the curvature changes, but the normal turns with the arc. */
function normalRides({ curve }: Arc, surface: Surface): boolean {
  if (!(curve instanceof Circle && surface instanceof Torus)) return false;
  return departureFromMeridian(curve, surface) <= ALIGNED * curve.radius;
}
