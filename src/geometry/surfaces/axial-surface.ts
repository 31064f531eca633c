import { emptyBox, type Box } from '../box.js';
import type { Order } from '../curve.js';
import { pointToFrame, writeLocalPoint, writeLocalVector, type Frame } from '../frame.js';
import { ANGULAR, evenBreaks, polarAngle, type ParameterRange } from '../parameter-range.js';
import { LONGEST_ANGULAR_PIECE, sinusoidMaximum } from '../sinusoid.js';
import {
  SU,
  SUU,
  SUV,
  SV,
  SVV,
  type Direction,
  type Foot,
  type Pole,
  type Rectangle,
  type Surface,
} from '../surface.js';
import { hypot, type Vec3 } from '../vector.js';

/** A point of a meridian with its derivatives by v. The radius is signed: it is negative beyond the axis. */
export interface MeridianPoint {
  radius: number;
  height: number;
  radiusRate: number;
  heightRate: number;
  radiusBend: number;
  heightBend: number;
}

export interface MeridianFoot {
  readonly v: number;
  readonly distance: number;
}

const meridian: MeridianPoint = {
  radius: NaN,
  height: NaN,
  radiusRate: NaN,
  heightRate: NaN,
  radiusBend: NaN,
  heightBend: NaN,
};

/** A cylinder, cone, sphere or torus: origin + radius(v) (cos u x + sin u y) + height(v) z. */
export abstract class AxialSurface implements Surface {
  readonly u = ANGULAR;
  abstract readonly v: ParameterRange;
  abstract readonly poles: readonly Pole[];
  /** Whether the meridian is a line; otherwise it is a circle, and v an angle. */
  abstract readonly ruled: boolean;
  /** Whether the meridian passes to the far side of the axis, which gives the surface a second sheet. */
  protected abstract readonly crossesAxis: boolean;

  constructor(readonly frame: Frame) {}

  abstract evaluateMeridian(v: number, out: MeridianPoint): void;
  protected abstract projectOntoMeridian(radius: number, height: number): MeridianFoot;
  /** The greatest value of a radius(v) + b height(v) between two values of v. */
  protected abstract meridianMaximum(a: number, b: number, from: number, to: number): number;

  normalSign(_v: number): 1 | -1 {
    return 1;
  }

  degree(direction: Direction): number {
    return direction === 'v' && this.ruled ? 1 : 2;
  }

  evaluate(u: number, v: number, order: Order, out: Float64Array): void {
    this.evaluateMeridian(v, meridian);
    const { frame } = this;
    const { radius, radiusRate, radiusBend } = meridian;
    const cos = Math.cos(u);
    const sin = Math.sin(u);
    writeLocalPoint(frame, radius * cos, radius * sin, meridian.height, out);
    if (order === 0) return;
    writeLocalVector(frame, -radius * sin, radius * cos, 0, out, SU);
    writeLocalVector(frame, radiusRate * cos, radiusRate * sin, meridian.heightRate, out, SV);
    if (order === 1) return;
    writeLocalVector(frame, -radius * cos, -radius * sin, 0, out, SUU);
    writeLocalVector(frame, -radiusRate * sin, radiusRate * cos, 0, out, SUV);
    writeLocalVector(frame, radiusBend * cos, radiusBend * sin, meridian.heightBend, out, SVV);
  }

  project(point: Vec3): Foot {
    const local = pointToFrame(this.frame, point);
    const radius = hypot(local[0], local[1]);
    const near = this.projectOntoMeridian(radius, local[2]);
    const far = this.crossesAxis ? this.projectOntoMeridian(-radius, local[2]) : near;
    if (far.distance < near.distance) return { u: polarAngle(-local[0], -local[1]), v: far.v, distance: far.distance };
    return { u: polarAngle(local[0], local[1]), v: near.v, distance: near.distance };
  }

  projectFrom(point: Vec3): Foot {
    return this.project(point);
  }

  breaks(direction: Direction, from: number, to: number): number[] {
    return direction === 'v' && this.ruled ? [from, to] : evenBreaks(from, to, LONGEST_ANGULAR_PIECE);
  }

  /** Exact: a coordinate is linear in cos u x + sin u y, so its extremes lie where that is extreme. */
  box({ u0, u1, v0, v1 }: Rectangle): Box {
    const { origin, x, y, z } = this.frame;
    const box = emptyBox();
    for (let k = 0; k < 3; k++) {
      const most = sinusoidMaximum(x[k], y[k], u0, u1);
      const least = -sinusoidMaximum(-x[k], -y[k], u0, u1);
      const reach = (sign: number): number =>
        Math.max(
          this.meridianMaximum(sign * most, sign * z[k], v0, v1),
          this.meridianMaximum(sign * least, sign * z[k], v0, v1),
        );
      box[k] = origin[k] - reach(-1);
      box[k + 3] = origin[k] + reach(1);
    }
    return box;
  }
}
