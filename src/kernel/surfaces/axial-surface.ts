import { Box } from '../base/box';
import { Direction } from '../base/direction';
import { Frame } from '../base/frame';
import { Numbers } from '../base/numbers';
import { ANGULAR, endsOf, evenBreaks, ParameterRange, polarAngle } from '../base/parameter-range';
import { LONGEST_ANGULAR_PIECE, Rotation, sinusoidMaximum } from '../base/sinusoid';
import { hypot, Vec3 } from '../base/vector';
import { CurveFoot, CurveJet } from '../curves/curve';
import { Foot, Rectangle } from './parameter-plane';
import { Surface, SurfaceJet } from './surface';

/** A point of a meridian as (radius, 0, height), with its derivatives by v. The radius is negative beyond the axis. */
const meridian = CurveJet.create();

const rotation = new Rotation();
const local = new Vec3();
const farSide = new CurveFoot();
const nearSide = new CurveFoot();

/** A cylinder, cone, sphere or torus: origin + radius(v) (cos u x + sin u y) + height(v) z. */
export abstract class AxialSurface extends Surface {
  /** `crossesAxis` if the meridian passes to the far side of the axis, which gives the surface a second sheet. */
  constructor(
    readonly frame: Frame,
    v: ParameterRange,
    vDegree: i32,
    private readonly crossesAxis: bool,
  ) {
    super(ANGULAR, v, 2, vDegree);
  }

  protected abstract evaluateMeridian(v: f64, out: CurveJet): void;
  protected abstract projectOntoMeridian(radius: f64, height: f64, out: CurveFoot): void;

  /** The greatest value of a radius(v) + b height(v) between two values of v. */
  protected abstract meridianMaximum(a: f64, b: f64, from: f64, to: f64): f64;

  isAnalytic(): bool {
    return true;
  }

  evaluate(u: f64, v: f64, order: i32, _uSide: i32, _vSide: i32, out: SurfaceJet): void {
    this.evaluateMeridian(v, meridian);
    turnAboutAxis(this.frame, u, order, meridian, out);
  }

  project(point: Vec3, out: Foot): Foot {
    this.frame.localPoint(point, local);
    const radius = hypot(local.x, local.y);
    this.projectOntoMeridian(radius, local.z, nearSide);
    if (this.crossesAxis) {
      this.projectOntoMeridian(-radius, local.z, farSide);
      if (farSide.distance < nearSide.distance) {
        return out.set(polarAngle(-local.x, -local.y), farSide.t, farSide.distance);
      }
    }
    return out.set(polarAngle(local.x, local.y), nearSide.t, nearSide.distance);
  }

  breaksIn(direction: Direction, from: f64, to: f64): Numbers {
    return this.degree(direction) === 1 ? endsOf(from, to) : evenBreaks(from, to, LONGEST_ANGULAR_PIECE);
  }

  /** Exact: a coordinate is linear in cos u x + sin u y, so its extremes lie where that is extreme. */
  box(rectangle: Rectangle, out: Box): Box {
    const frame = this.frame;
    for (let axis = 0; axis < 3; axis++) {
      const x = frame.x.along(axis);
      const y = frame.y.along(axis);
      const z = frame.z.along(axis);
      const most = sinusoidMaximum(x, y, rectangle.u0, rectangle.u1);
      const least = -sinusoidMaximum(-x, -y, rectangle.u0, rectangle.u1);
      const centre = frame.origin.along(axis);
      out.setAxis(
        axis,
        centre - this.reach(-most, -least, -z, rectangle),
        centre + this.reach(most, least, z, rectangle),
      );
    }
    return out;
  }

  private reach(first: f64, second: f64, rise: f64, rectangle: Rectangle): f64 {
    const withFirst = this.meridianMaximum(first, rise, rectangle.v0, rectangle.v1);
    return Math.max(withFirst, this.meridianMaximum(second, rise, rectangle.v0, rectangle.v1));
  }
}

/** The surface that a curve sweeps as it turns by the angle u about the z of a frame, in whose coordinates it is given. */
export function turnAboutAxis(frame: Frame, u: f64, order: i32, profile: CurveJet, out: SurfaceJet): void {
  const cos = rotation.by(u).cos;
  const sin = rotation.sin;
  const point = turn(profile.point, cos, sin);
  frame.point(point.x, point.y, point.z, out.point);
  if (order === 0) return;
  const first = turn(profile.first, cos, sin);
  frame.vector(-point.y, point.x, 0, out.su);
  frame.vector(first.x, first.y, first.z, out.sv);
  if (order === 1) return;
  const second = turn(profile.second, cos, sin);
  frame.vector(-point.x, -point.y, 0, out.suu);
  frame.vector(-first.y, first.x, 0, out.suv);
  frame.vector(second.x, second.y, second.z, out.svv);
}

function turn(a: Vec3, cos: f64, sin: f64): Vec3 {
  return a.set(a.x * cos - a.y * sin, a.x * sin + a.y * cos, a.z);
}
