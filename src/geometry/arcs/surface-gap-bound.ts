import { pointOnCurve, type Arc } from '../curve.js';
import { BSplineCurve } from '../curves/b-spline-curve.js';
import { Circle, Ellipse } from '../curves/ellipse.js';
import { Line } from '../curves/line.js';
import { untrimmedArc } from '../curves/trimmed-curve.js';
import { pointToFrame, vectorToFrame, type Frame } from '../frame.js';
import { sinusoidMaximum } from '../sinusoid.js';
import { controlPoint } from '../spline/control-points.js';
import type { Surface } from '../surface.js';
import { AxialSurface } from '../surfaces/axial-surface.js';
import { Cone } from '../surfaces/cone.js';
import { Plane } from '../surfaces/plane.js';
import { Revolution } from '../surfaces/revolution.js';
import { Sphere, Torus } from '../surfaces/torus.js';
import { dot, hypot, type Vec3 } from '../vector.js';

/** A distance from the surface that no point of the arc exceeds, by a closed form; Infinity where there is none. */
export function surfaceGapBound(trimmed: Arc, surface: Surface): number {
  const arc = untrimmedArc(trimmed);
  const { curve } = arc;
  if (surface instanceof Plane) return heightBound(arc, surface.frame);
  if (curve instanceof Line) return surface instanceof Cone ? boundOnCone(arc, surface) : Infinity;
  if (!(curve instanceof Circle && (surface instanceof AxialSurface || surface instanceof Revolution))) return Infinity;
  const asParallel =
    surface.project(pointOnCurve(curve, arc.from)).distance + 2 * departureFromParallel(curve, surface);
  return Math.min(asParallel, surface instanceof Torus ? departureFromMeridian(curve, surface) : Infinity);
}

function heightBound({ curve, from, to }: Arc, { origin, z }: Frame): number {
  const heightOf = (point: Vec3): number =>
    (point[0] - origin[0]) * z[0] + (point[1] - origin[1]) * z[1] + (point[2] - origin[2]) * z[2];
  if (curve instanceof Line) {
    const height = heightOf(curve.origin);
    const rate = dot(curve.direction, z);
    return Math.max(Math.abs(height + rate * from), Math.abs(height + rate * to));
  }
  if (curve instanceof Ellipse) {
    const height = heightOf(curve.frame.origin);
    const a = curve.semiAxis1 * dot(curve.frame.x, z);
    const b = curve.semiAxis2 * dot(curve.frame.y, z);
    return Math.max(sinusoidMaximum(a, b, from, to) + height, sinusoidMaximum(-a, -b, from, to) - height);
  }
  if (!(curve instanceof BSplineCurve)) return Infinity;
  let bound = 0;
  for (let i = 0; i < curve.knots.controlPointCount; i++) {
    bound = Math.max(bound, Math.abs(heightOf(controlPoint(curve.points, i))));
  }
  return bound;
}

/** The excess of radius over a cone's is convex along a line, so it keeps within thrice its size at ends and middle. */
function boundOnCone({ curve, from, to }: Arc, { frame, radius, slope }: Cone): number {
  const excess = (t: number): number => {
    const local = pointToFrame(frame, pointOnCurve(curve, t));
    return Math.abs(hypot(local[0], local[1]) - radius - slope * local[2]);
  };
  return 3 * Math.max(excess(from), excess((from + to) / 2), excess(to));
}

/** How far, at most, a circle is from being a parallel of a surface of revolution. A sphere has every axis. */
export function departureFromParallel(circle: Circle, surface: AxialSurface | Revolution): number {
  if (surface instanceof Sphere) {
    const centre = pointToFrame(circle.frame, surface.frame.origin);
    return hypot(centre[0], centre[1]);
  }
  const centre = pointToFrame(surface.frame, circle.frame.origin);
  const axis = vectorToFrame(surface.frame, circle.frame.z);
  return hypot(centre[0], centre[1]) + circle.radius * Math.SQRT2 * hypot(axis[0], axis[1]);
}

/** How far, at most, a circle is from being a section of the tube of a ring torus. */
export function departureFromMeridian(circle: Circle, torus: Torus): number {
  const centre = pointToFrame(torus.frame, circle.frame.origin);
  const axis = vectorToFrame(torus.frame, circle.frame.z);
  const outward = hypot(centre[0], centre[1]);
  if (torus.v.period === 0 || outward === 0) return Infinity;
  const tilt = hypot((axis[0] * centre[0] + axis[1] * centre[1]) / outward, axis[2]);
  const offSpine = hypot(outward - Math.abs(torus.majorRadius), centre[2]);
  return offSpine + Math.abs(circle.radius - torus.minorRadius) + circle.radius * Math.SQRT2 * tilt;
}
