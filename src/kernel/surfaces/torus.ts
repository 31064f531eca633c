import { Frame } from '../base/frame';
import { nearestTurn, ParameterRange } from '../base/parameter-range';
import { Rotation, sinusoidMaximum } from '../base/sinusoid';
import { FULL_TURN } from '../base/tolerances';
import { hypot } from '../base/vector';
import { CurveFoot, CurveJet } from '../curves/curve';
import { AxialSurface } from './axial-surface';

const rotation = new Rotation();

/** Radii that agree to this share make a horn torus, whose hole has closed to a point. */
const HORN: f64 = 1e-9;

/** The radius is majorRadius + minorRadius cos v, the height minorRadius sin v. The major radius may be negative. */
export class Torus extends AxialSurface {
  constructor(
    frame: Frame,
    v: ParameterRange,
    readonly majorRadius: f64,
    readonly minorRadius: f64,
    crossesAxis: bool,
  ) {
    super(frame, v, 2, crossesAxis);
  }

  normalSign(v: f64): f64 {
    if (this.majorRadius >= this.minorRadius) return 1;
    return this.majorRadius + this.minorRadius * Math.cos(v) < -HORN * this.minorRadius ? -1 : 1;
  }

  protected evaluateMeridian(v: f64, out: CurveJet): void {
    const across = this.minorRadius * rotation.by(v).cos;
    const along = this.minorRadius * rotation.sin;
    out.point.set(this.majorRadius + across, 0, along);
    out.first.set(-along, 0, across);
    out.second.set(-across, 0, -along);
  }

  protected projectOntoMeridian(radius: f64, height: f64, out: CurveFoot): void {
    const range = this.v;
    const outward = radius - this.majorRadius;
    const angle = nearestTurn(Math.atan2(height, outward), (range.start + range.end) / 2, FULL_TURN);
    out.t = range.fit(angle);
    out.distance =
      range.period > 0 || out.t === angle
        ? Math.abs(hypot(outward, height) - this.minorRadius)
        : hypot(outward - this.minorRadius * rotation.by(out.t).cos, height - this.minorRadius * rotation.sin);
  }

  protected meridianMaximum(a: f64, b: f64, from: f64, to: f64): f64 {
    return a * this.majorRadius + this.minorRadius * sinusoidMaximum(a, b, from, to);
  }
}

/** The outer sheet of a torus of major radius 0. v is the latitude. */
export class Sphere extends Torus {
  constructor(frame: Frame, v: ParameterRange, radius: f64) {
    super(frame, v, 0, radius, false);
  }
}
