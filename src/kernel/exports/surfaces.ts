import { collectFrame } from '../arguments';
import { Box } from '../base/box';
import { Direction } from '../base/direction';
import { MAILBOX, post, postRecord } from '../base/mailbox';
import { borrow, Numbers } from '../base/numbers';
import { ParameterRange } from '../base/parameter-range';
import { Vec3 } from '../base/vector';
import { CurveJet } from '../curves/curve';
import { FlattenedCurve, MeridianCurve } from '../curves/section-curves';
import { ControlNet } from '../spline/control-net';
import { includeControlPoints } from '../spline/control-points';
import { KnotVector, POINT_SIZE } from '../spline/knot-vector';
import { BSplineSurface } from '../surfaces/b-spline-surface';
import { Cone } from '../surfaces/cone';
import { HostSurface } from '../surfaces/host-surface';
import { KnotCrossing } from '../surfaces/knot-crossing';
import { OffsetSurface } from '../surfaces/offset-surface';
import { Foot, Rectangle } from '../surfaces/parameter-plane';
import { Plane } from '../surfaces/plane';
import { examineSides } from '../surfaces/sides';
import { Pole, Surface, SurfaceJet } from '../surfaces/surface';
import { descendFreely, descendOnSurface } from '../surfaces/surface-descent';
import { Extrusion, Revolution } from '../surfaces/swept-surfaces';
import { Sphere, Torus } from '../surfaces/torus';

const point = new Vec3();
const foot = new Foot();
const rectangle = new Rectangle();
const box = new Box();
const net = new ControlNet();

export function newPlane(): Surface {
  return new Plane(collectFrame());
}

export function newCone(radius: f64, semiAngle: f64, slope: f64): Surface {
  return new Cone(collectFrame(), radius, semiAngle, slope);
}

export function newTorus(v: ParameterRange, majorRadius: f64, minorRadius: f64, crossesAxis: bool): Surface {
  return new Torus(collectFrame(), v, majorRadius, minorRadius, crossesAxis);
}

export function newSphere(v: ParameterRange, radius: f64): Surface {
  return new Sphere(collectFrame(), v, radius);
}

export function newBSplineSurface(
  u: ParameterRange,
  v: ParameterRange,
  uKnots: KnotVector,
  vKnots: KnotVector,
  points: Numbers,
): Surface {
  return new BSplineSurface(u, v, uKnots, vKnots, points);
}

export function newOffsetSurface(basis: Surface, offset: f64): Surface {
  return new OffsetSurface(basis, offset);
}

export function newExtrusion(section: FlattenedCurve): Surface {
  return new Extrusion(section);
}

export function newRevolution(meridian: MeridianCurve): Surface {
  return new Revolution(meridian);
}

export function newHostSurface(id: i32, u: ParameterRange, v: ParameterRange, uDegree: i32, vDegree: i32): Surface {
  return new HostSurface(id, u, v, uDegree, vDegree);
}

export function addPoleToSurface(surface: Surface, fixed: Direction, at: f64, x: f64, y: f64, z: f64): void {
  surface.addPole(new Pole(fixed, at, new Vec3().set(x, y, z)));
}

/** Posts the periods in u and v. Each pole in the list is its fixed direction, its parameter and its point. */
export function examineSidesOfSurface(surface: Surface, size: f64): Numbers {
  examineSides(surface, size);
  const poles = borrow();
  for (let i = 0; i < surface.poles.length; i++) {
    const pole = surface.poles[i];
    poles.push(pole.fixed);
    poles.push(pole.at);
    for (let axis = 0; axis < 3; axis++) poles.push(pole.point.along(axis));
  }
  post(0, surface.u.period);
  post(1, surface.v.period);
  return poles;
}

/** The diagonal of the box around a spline's control points. */
export function sizeOfNet(surface: BSplineSurface): f64 {
  includeControlPoints(box.clear(), surface.points, 0, surface.points.length / POINT_SIZE);
  return box.diagonal;
}

export function evaluateSurface(surface: Surface, u: f64, v: f64, order: i32, uSide: i32, vSide: i32): void {
  surface.evaluate(u, v, order, uSide, vSide, changetype<SurfaceJet>(MAILBOX));
}

export function normalSignOfSurface(surface: Surface, v: f64): i32 {
  return i32(surface.normalSign(v));
}

export function projectOntoSurface(surface: Surface, x: f64, y: f64, z: f64): void {
  postRecord(0, surface.project(point.set(x, y, z), foot));
}

export function projectOntoSurfaceFrom(surface: Surface, x: f64, y: f64, z: f64, u: f64, v: f64): void {
  postRecord(0, surface.projectFrom(point.set(x, y, z), u, v, foot));
}

/** These two ask a surface of the host's for nothing but its points, breaks and boxes. */
export function searchHostSurface(surface: HostSurface, x: f64, y: f64, z: f64): void {
  postRecord(0, surface.search(point.set(x, y, z), foot));
}

export function descendHostSurface(surface: HostSurface, x: f64, y: f64, z: f64, u: f64, v: f64): void {
  postRecord(0, descendFreely(surface, point.set(x, y, z), 0, foot.set(u, v, Infinity)));
}

export function descendSurface(
  surface: Surface,
  x: f64,
  y: f64,
  z: f64,
  u: f64,
  v: f64,
  u0: f64,
  u1: f64,
  v0: f64,
  v1: f64,
): void {
  rectangle.set(u0, u1, v0, v1);
  postRecord(0, descendOnSurface(surface, point.set(x, y, z), rectangle, 0, foot.set(u, v, Infinity)));
}

export function breaksOfSurface(surface: Surface, direction: Direction, from: f64, to: f64): Numbers {
  return surface.breaksIn(direction, from, to);
}

export function boxOfSurface(surface: Surface, u0: f64, u1: f64, v0: f64, v1: f64): void {
  postRecord(0, surface.box(rectangle.set(u0, u1, v0, v1), box));
}

export function patchOfSurface(surface: BSplineSurface, u0: f64, u1: f64, v0: f64, v1: f64): Numbers {
  return surface.patch(rectangle.set(u0, u1, v0, v1), net).points;
}

export function isoPointsOfSurface(surface: BSplineSurface, along: Direction, fixed: f64): Numbers {
  return surface.isoPoints(along, fixed);
}

export function newKnotCrossing(
  surface: BSplineSurface,
  direction: Direction,
  position: i32,
  side: i32,
  order: i32,
): KnotCrossing {
  return new KnotCrossing(surface, direction, position, side, order);
}

export function shortestLegOfCrossing(crossing: KnotCrossing): f64 {
  return crossing.shortestLeg;
}

export function crossingStops(crossing: KnotCrossing): bool {
  return crossing.stopsSomewhere;
}

export function evaluateCrossing(crossing: KnotCrossing, t: f64, side: i32): bool {
  return crossing.evaluate(t, side, changetype<CurveJet>(MAILBOX));
}
