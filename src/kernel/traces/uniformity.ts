import { crossLength } from '../base/vector';
import { Arc } from '../curves/curve';
import { Circle } from '../curves/ellipse';
import { untrimmedArc } from '../curves/host-curve';
import { Line } from '../curves/line';
import { AxialSurface } from '../surfaces/axial-surface';
import { Cone } from '../surfaces/cone';
import { Plane } from '../surfaces/plane';
import { Surface } from '../surfaces/surface';
import { departureFromMeridian, departureFromParallel } from './gap-bound';

/** Misalignment below this, in radians, changes no reported digit that is promised. */
const ALIGNED: f64 = 1e-11;

/** Whether two surfaces meet in the same way all along an arc, so that one point of it tells all. */
export function meetUniformly(trimmed: Arc, first: Surface, second: Surface, inCurvatureToo: bool): bool {
  if (first instanceof Plane && second instanceof Plane) return true;
  const arc = untrimmedArc(trimmed);
  return (
    (slidesAlong(arc, first) || (!inCurvatureToo && normalRides(arc, first))) &&
    (slidesAlong(arc, second) || (!inCurvatureToo && normalRides(arc, second)))
  );
}

/** Whether the motion that carries the arc along itself does the same to the surface. */
function slidesAlong(arc: Arc, surface: Surface): bool {
  if (arc.curve instanceof Line) {
    if (!(surface instanceof Cone)) return surface instanceof Plane;
    const cone = surface as Cone;
    const drift = (arc.to - arc.from) * crossLength((arc.curve as Line).direction, cone.frame.z);
    return cone.slope === 0 && drift <= ALIGNED * cone.radius;
  }
  if (!(arc.curve instanceof Circle)) return false;
  const circle = arc.curve as Circle;
  if (surface instanceof Plane) return crossLength(circle.frame.z, (surface as Plane).frame.z) <= ALIGNED;
  return surface instanceof AxialSurface && departureFromParallel(circle, surface) <= ALIGNED * circle.radius;
}

/** Along a meridian of a torus the curvature changes, but the normal turns with the arc. */
function normalRides(arc: Arc, surface: Surface): bool {
  if (!(arc.curve instanceof Circle)) return false;
  const circle = arc.curve as Circle;
  return departureFromMeridian(circle, surface) <= ALIGNED * circle.radius;
}
