import { emptyBox, type Box } from '../box.js';
import { CURVE_FIRST, CURVE_SECOND, type Curve, type Order } from '../curve.js';
import { descendOnCurve } from '../curve-projection.js';
import { pointToFrame, writeLocalPoint, writeLocalVector, type Frame } from '../frame.js';
import { ANGULAR, evenBreaks, polarAngle } from '../parameter-range.js';
import { LONGEST_ANGULAR_PIECE, sinusoidMaximum } from '../sinusoid.js';
import type { Vec3 } from '../vector.js';

const QUADRANT = Math.PI / 2;

/** origin + semiAxis1 cos t x + semiAxis2 sin t y. Either axis may be the longer. */
export class Ellipse implements Curve {
  readonly range = ANGULAR;
  readonly degree = 2;

  constructor(
    readonly frame: Frame,
    readonly semiAxis1: number,
    readonly semiAxis2: number,
  ) {}

  evaluate(t: number, order: Order, out: Float64Array): void {
    const { frame, semiAxis1: a, semiAxis2: b } = this;
    const cos = Math.cos(t);
    const sin = Math.sin(t);
    writeLocalPoint(frame, a * cos, b * sin, 0, out);
    if (order > 0) writeLocalVector(frame, -a * sin, b * cos, 0, out, CURVE_FIRST);
    if (order > 1) writeLocalVector(frame, -a * cos, -b * sin, 0, out, CURVE_SECOND);
  }

  project(point: Vec3): number {
    const local = pointToFrame(this.frame, point);
    const angle = polarAngle(local[0] / this.semiAxis1, local[1] / this.semiAxis2);
    if (this.semiAxis1 === this.semiAxis2) return angle;
    // The foot lies in the point's own quadrant, where the distance has a single minimum.
    const low = Math.floor(angle / QUADRANT) * QUADRANT;
    const onAnAxis = angle === low;
    return descendOnCurve(this, point, onAnAxis ? low + QUADRANT / 2 : angle, low, low + QUADRANT);
  }

  breaks(from: number, to: number): number[] {
    return evenBreaks(from, to, LONGEST_ANGULAR_PIECE);
  }

  box(from: number, to: number): Box {
    const { origin, x, y } = this.frame;
    const box = emptyBox();
    for (let k = 0; k < 3; k++) {
      const a = this.semiAxis1 * x[k];
      const b = this.semiAxis2 * y[k];
      box[k] = origin[k] - sinusoidMaximum(-a, -b, from, to);
      box[k + 3] = origin[k] + sinusoidMaximum(a, b, from, to);
    }
    return box;
  }
}

/** An ellipse of equal axes: `instanceof Ellipse` holds for it too. */
export class Circle extends Ellipse {
  constructor(
    frame: Frame,
    readonly radius: number,
  ) {
    super(frame, radius, radius);
  }
}
