import { Frame } from '../base/frame';
import { UNBOUNDED } from '../base/parameter-range';
import { CurveFoot, CurveJet } from '../curves/curve';
import { AxialSurface } from './axial-surface';

/** The radius is `radius` + v `slope`, where v is the height in mm. Both nappes belong to it. A cylinder has slope 0. */
export class Cone extends AxialSurface {
  constructor(
    frame: Frame,
    readonly radius: f64,
    readonly semiAngle: f64,
    readonly slope: f64,
  ) {
    super(frame, UNBOUNDED, 1, slope !== 0 || radius < 0);
  }

  protected evaluateMeridian(v: f64, out: CurveJet): void {
    out.point.set(this.radius + v * this.slope, 0, v);
    out.first.set(this.slope, 0, 1);
    out.second.set(0, 0, 0);
  }

  protected projectOntoMeridian(radius: f64, height: f64, out: CurveFoot): void {
    const slope = this.slope;
    const outward = radius - this.radius;
    const secantSquared = 1 + slope * slope;
    out.t = (height + outward * slope) / secantSquared;
    out.distance = Math.abs(outward - height * slope) / Math.sqrt(secantSquared);
  }

  protected meridianMaximum(a: f64, b: f64, from: f64, to: f64): f64 {
    const rate = a * this.slope + b;
    return a * this.radius + rate * (rate > 0 ? to : from);
  }
}
