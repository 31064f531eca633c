import { Frame } from '../base/frame';
import { Numbers } from '../base/numbers';
import { hypot, Vec3 } from '../base/vector';
import { Curve, CurveJet } from './curve';
import { FreeFormCurve } from './free-form-curve';

/** The shadow of a curve along a unit direction, on the plane through the origin: the section of its extrusion. */
export class FlattenedCurve extends FreeFormCurve {
  constructor(
    readonly basis: Curve,
    readonly direction: Vec3,
  ) {
    super(basis.range, basis.degree);
  }

  evaluate(t: f64, order: i32, side: i32, out: CurveJet): void {
    this.basis.evaluate(t, order, side, out);
    out.point.reject(this.direction);
    if (order > 0) out.first.reject(this.direction);
    if (order > 1) out.second.reject(this.direction);
  }

  breaks(from: f64, to: f64): Numbers {
    return this.basis.breaks(from, to);
  }
}

const local = new Vec3();
const rate = new Vec3();
const bend = new Vec3();
const inSpace = new Vec3();

/** A curve as (distance from the frame's z axis, 0, height along it): the section of its revolution. */
export class MeridianCurve extends FreeFormCurve {
  constructor(
    readonly basis: Curve,
    readonly frame: Frame,
  ) {
    super(basis.range, basis.degree + 1);
  }

  evaluate(t: f64, order: i32, side: i32, out: CurveJet): void {
    this.basis.evaluate(t, order, side, out);
    this.frame.localPoint(out.point, local);
    const radius = hypot(local.x, local.y);
    out.point.set(radius, 0, local.z);
    if (order === 0) return;
    this.frame.localVector(out.first, rate);
    const leaving = side < 0 ? -hypot(rate.x, rate.y) : hypot(rate.x, rate.y);
    const slope = radius > 0 ? (local.x * rate.x + local.y * rate.y) / radius : leaving;
    out.first.set(slope, 0, rate.z);
    if (order === 1) return;
    this.frame.localVector(out.second, bend);
    const swing = rate.x * rate.x + rate.y * rate.y + local.x * bend.x + local.y * bend.y - slope * slope;
    out.second.set(radius > 0 ? swing / radius : 0, 0, bend.z);
  }

  breaks(from: f64, to: f64): Numbers {
    return this.basis.breaks(from, to);
  }

  protected guess(point: Vec3): f64 {
    return this.basis.project(this.frame.point(point.x, point.y, point.z, inSpace));
  }
}
