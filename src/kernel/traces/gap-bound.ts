import { Frame } from '../base/frame';
import { sinusoidMaximum } from '../base/sinusoid';
import { dot, heightOver, hypot, Vec3 } from '../base/vector';
import { BSplineCurve } from '../curves/b-spline-curve';
import { Arc, Curve } from '../curves/curve';
import { Circle, Ellipse } from '../curves/ellipse';
import { untrimmedArc } from '../curves/host-curve';
import { Line } from '../curves/line';
import { controlPoint } from '../spline/control-points';
import { AxialSurface } from '../surfaces/axial-surface';
import { Cone } from '../surfaces/cone';
import { Foot } from '../surfaces/parameter-plane';
import { Plane } from '../surfaces/plane';
import { Surface } from '../surfaces/surface';
import { Revolution } from '../surfaces/swept-surfaces';
import { Sphere, Torus } from '../surfaces/torus';

const centre = new Vec3();
const axis = new Vec3();
const foot = new Foot();

/** A distance from the surface that no point of the arc exceeds, by a closed form; Infinity where there is none. */
export function surfaceGapBound(trimmed: Arc, surface: Surface): f64 {
  const arc = untrimmedArc(trimmed);
  if (surface instanceof Plane) return heightBound(arc, (surface as Plane).frame);
  if (arc.curve instanceof Line) return surface instanceof Cone ? boundOnCone(arc, surface as Cone) : Infinity;
  if (!(arc.curve instanceof Circle)) return Infinity;
  const circle = arc.curve as Circle;
  const departure = departureFromParallel(circle, surface);
  if (departure === Infinity) return Infinity;
  const asParallel = surface.project(circle.pointAt(arc.from, 0, centre), foot).distance + 2 * departure;
  return Math.min(asParallel, departureFromMeridian(circle, surface));
}

function heightBound(arc: Arc, plane: Frame): f64 {
  if (arc.curve instanceof Line) {
    const line = arc.curve as Line;
    const height = heightOver(line.origin, plane.origin, plane.z);
    const rate = dot(line.direction, plane.z);
    return Math.max(Math.abs(height + rate * arc.from), Math.abs(height + rate * arc.to));
  }
  if (arc.curve instanceof Ellipse) {
    const ellipse = arc.curve as Ellipse;
    const height = heightOver(ellipse.frame.origin, plane.origin, plane.z);
    const a = ellipse.semiAxis1 * dot(ellipse.frame.x, plane.z);
    const b = ellipse.semiAxis2 * dot(ellipse.frame.y, plane.z);
    return Math.max(
      sinusoidMaximum(a, b, arc.from, arc.to) + height,
      sinusoidMaximum(-a, -b, arc.from, arc.to) - height,
    );
  }
  if (!(arc.curve instanceof BSplineCurve)) return Infinity;
  const spline = arc.curve as BSplineCurve;
  let bound: f64 = 0;
  for (let i = 0; i < spline.knots.controlPointCount; i++) {
    bound = Math.max(bound, Math.abs(heightOver(controlPoint(spline.points, i, centre), plane.origin, plane.z)));
  }
  return bound;
}

/** The excess of radius over a cone's is convex along a line, so it keeps within thrice its size at ends and middle. */
function boundOnCone(arc: Arc, cone: Cone): f64 {
  const atEnds = Math.max(excessOverCone(arc.curve, arc.from, cone), excessOverCone(arc.curve, arc.to, cone));
  return 3 * Math.max(atEnds, excessOverCone(arc.curve, arc.middle, cone));
}

function excessOverCone(curve: Curve, t: f64, cone: Cone): f64 {
  const local = cone.frame.localPoint(curve.pointAt(t, 0, centre), centre);
  return Math.abs(hypot(local.x, local.y) - cone.radius - cone.slope * local.z);
}

/** How far, at most, a circle is from being a parallel of a surface of revolution. A sphere has every axis. */
export function departureFromParallel(circle: Circle, surface: Surface): f64 {
  if (surface instanceof Sphere) {
    circle.frame.localPoint((surface as Sphere).frame.origin, centre);
    return hypot(centre.x, centre.y);
  }
  if (surface instanceof AxialSurface) placeIn((surface as AxialSurface).frame, circle);
  else if (surface instanceof Revolution) placeIn((surface as Revolution).meridian.frame, circle);
  else return Infinity;
  return hypot(centre.x, centre.y) + circle.radius * Math.SQRT2 * hypot(axis.x, axis.y);
}

/** How far, at most, a circle is from being a section of the tube of a ring torus. */
export function departureFromMeridian(circle: Circle, surface: Surface): f64 {
  if (!(surface instanceof Torus) || surface.v.period === 0) return Infinity;
  const torus = surface as Torus;
  placeIn(torus.frame, circle);
  const outward = hypot(centre.x, centre.y);
  if (outward === 0) return Infinity;
  const tilt = hypot((axis.x * centre.x + axis.y * centre.y) / outward, axis.z);
  const offSpine = hypot(outward - Math.abs(torus.majorRadius), centre.z);
  return offSpine + Math.abs(circle.radius - torus.minorRadius) + circle.radius * Math.SQRT2 * tilt;
}

function placeIn(frame: Frame, circle: Circle): void {
  frame.localPoint(circle.frame.origin, centre);
  frame.localVector(circle.frame.z, axis);
}
