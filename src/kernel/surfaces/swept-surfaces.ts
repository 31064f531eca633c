import { Box } from '../base/box';
import { Direction } from '../base/direction';
import { Numbers } from '../base/numbers';
import { ANGULAR, endsOf, evenBreaks, modulo, UNBOUNDED } from '../base/parameter-range';
import { LONGEST_ANGULAR_PIECE } from '../base/sinusoid';
import { FULL_TURN } from '../base/tolerances';
import { dot, hypot, norm, Vec3 } from '../base/vector';
import { CurveJet } from '../curves/curve';
import { FlattenedCurve, MeridianCurve } from '../curves/section-curves';
import { turnAboutAxis } from './axial-surface';
import { FreeFormSurface } from './free-form-surface';
import { Foot, Rectangle } from './parameter-plane';
import { SurfaceJet } from './surface';

const jet = CurveJet.create();
const inSection = new Vec3();
const local = new Vec3();

/** profile(u) + v direction. The direction has unit length, so v is in mm. */
export class Extrusion extends FreeFormSurface {
  constructor(private readonly section: FlattenedCurve) {
    super(section.range, UNBOUNDED, section.degree, 1);
  }

  evaluate(u: f64, v: f64, order: i32, uSide: i32, _vSide: i32, out: SurfaceJet): void {
    this.section.basis.evaluate(u, order, uSide, jet);
    out.point.copy(jet.point).addScaled(this.section.direction, v);
    if (order === 0) return;
    out.su.copy(jet.first);
    out.sv.copy(this.section.direction);
    if (order === 1) return;
    out.suu.copy(jet.second);
    out.svv.copy(out.suv.set(0, 0, 0));
  }

  project(point: Vec3, out: Foot): Foot {
    const direction = this.section.direction;
    const u = this.section.project(inSection.copy(point).reject(direction));
    const offset = local.setDifference(point, this.section.basis.pointAt(u, 0, local));
    const v = dot(offset, direction);
    return out.set(u, v, norm(offset.reject(direction)));
  }

  breaksIn(direction: Direction, from: f64, to: f64): Numbers {
    return direction === Direction.U ? this.section.breaks(from, to) : endsOf(from, to);
  }

  box(rectangle: Rectangle, out: Box): Box {
    const from = rectangle.v0;
    const to = rectangle.v1;
    this.section.basis.box(rectangle.u0, rectangle.u1, out);
    for (let axis = 0; axis < 3; axis++) {
      const rate = this.section.direction.along(axis);
      const low = out.low.along(axis) + Math.min(from * rate, to * rate);
      out.setAxis(axis, low, out.high.along(axis) + Math.max(from * rate, to * rate));
    }
    return out;
  }
}

/** profile(v) turned by the angle u about the z of the meridian's frame. */
export class Revolution extends FreeFormSurface {
  constructor(readonly meridian: MeridianCurve) {
    super(ANGULAR, meridian.range, 2, meridian.basis.degree);
  }

  evaluate(u: f64, v: f64, order: i32, _uSide: i32, vSide: i32, out: SurfaceJet): void {
    const frame = this.meridian.frame;
    this.meridian.basis.evaluate(v, order, vSide, jet);
    frame.localPoint(jet.point, jet.point);
    if (order > 0) frame.localVector(jet.first, jet.first);
    if (order > 1) frame.localVector(jet.second, jet.second);
    turnAboutAxis(frame, u, order, jet, out);
  }

  project(point: Vec3, out: Foot): Foot {
    const meridian = this.meridian;
    meridian.frame.localPoint(point, local);
    const angle = Math.atan2(local.y, local.x);
    const v = meridian.project(inSection.set(hypot(local.x, local.y), 0, local.z));
    meridian.frame.localPoint(meridian.basis.pointAt(v, 0, local), local);
    const u = modulo(angle - Math.atan2(local.y, local.x), FULL_TURN);
    return out.set(u, v, meridian.distanceAt(v, 0, inSection));
  }

  breaksIn(direction: Direction, from: f64, to: f64): Numbers {
    return direction === Direction.U ? evenBreaks(from, to, LONGEST_ANGULAR_PIECE) : this.meridian.breaks(from, to);
  }
}
