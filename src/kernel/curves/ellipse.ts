import { Box } from '../base/box';
import { Frame } from '../base/frame';
import { Numbers } from '../base/numbers';
import { ANGULAR, evenBreaks, polarAngle } from '../base/parameter-range';
import { LONGEST_ANGULAR_PIECE, Rotation, sinusoidMaximum } from '../base/sinusoid';
import { QUADRANT } from '../base/tolerances';
import { Vec3 } from '../base/vector';
import { Curve, CurveJet } from './curve';
import { descendOnCurve } from './curve-projection';

const rotation = new Rotation();
const local = new Vec3();

/** origin + semiAxis1 cos t x + semiAxis2 sin t y. Either axis may be the longer. */
export class Ellipse extends Curve {
  constructor(
    readonly frame: Frame,
    readonly semiAxis1: f64,
    readonly semiAxis2: f64,
  ) {
    super(ANGULAR, 2);
  }

  evaluate(t: f64, order: i32, _side: i32, out: CurveJet): void {
    const a = this.semiAxis1;
    const b = this.semiAxis2;
    const cos = rotation.by(t).cos;
    const sin = rotation.sin;
    this.frame.point(a * cos, b * sin, 0, out.point);
    if (order > 0) this.frame.vector(-a * sin, b * cos, 0, out.first);
    if (order > 1) this.frame.vector(-a * cos, -b * sin, 0, out.second);
  }

  project(point: Vec3): f64 {
    this.frame.localPoint(point, local);
    const angle = polarAngle(local.x / this.semiAxis1, local.y / this.semiAxis2);
    if (this.semiAxis1 === this.semiAxis2) return angle;
    // The foot lies in the point's own quadrant, where the distance has a single minimum.
    const low = Math.floor(angle / QUADRANT) * QUADRANT;
    const onAnAxis = angle === low;
    return descendOnCurve(this, point, onAnAxis ? low + QUADRANT / 2 : angle, low, low + QUADRANT);
  }

  breaks(from: f64, to: f64): Numbers {
    return evenBreaks(from, to, LONGEST_ANGULAR_PIECE);
  }

  box(from: f64, to: f64, out: Box): Box {
    for (let axis = 0; axis < 3; axis++) {
      const a = this.semiAxis1 * this.frame.x.along(axis);
      const b = this.semiAxis2 * this.frame.y.along(axis);
      const centre = this.frame.origin.along(axis);
      out.setAxis(axis, centre - sinusoidMaximum(-a, -b, from, to), centre + sinusoidMaximum(a, b, from, to));
    }
    return out;
  }
}

export class Circle extends Ellipse {
  constructor(
    frame: Frame,
    readonly radius: f64,
  ) {
    super(frame, radius, radius);
  }
}
