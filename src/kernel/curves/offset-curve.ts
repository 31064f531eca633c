import { differenceStep, oneSidedDerivative } from '../base/difference-step';
import { Direction } from '../base/direction';
import { Numbers } from '../base/numbers';
import { norm, Vec3 } from '../base/vector';
import { Curve, CurveJet } from './curve';
import { FreeFormCurve } from './free-form-curve';

const unit = new Vec3();
const turning = new Vec3();

/** C + distance <reference x C'>, where <> makes a unit vector. For a 2D offset the reference is z. */
export class OffsetCurve extends FreeFormCurve {
  private readonly near: CurveJet = CurveJet.create();
  private readonly far: CurveJet = CurveJet.create();

  constructor(
    readonly basis: Curve,
    readonly distance: f64,
    readonly reference: Vec3,
  ) {
    super(basis.range, basis.degree + 1);
  }

  evaluate(t: f64, order: i32, side: i32, out: CurveJet): void {
    if (order < 2) return this.evaluateFirst(t, side, out);
    // The second derivative would need the basis's third, so the exact first one is differenced.
    const step = differenceStep(this, Direction.U, this.range, t, side);
    this.evaluateFirst(t + step, 0, this.near);
    this.evaluateFirst(t + 2 * step, 0, this.far);
    this.evaluateFirst(t, side, out);
    oneSidedDerivative(out.first, this.near.first, this.far.first, step, out.second);
  }

  breaks(from: f64, to: f64): Numbers {
    return this.basis.breaks(from, to);
  }

  protected guess(point: Vec3): f64 {
    return this.basis.project(point);
  }

  private evaluateFirst(t: f64, side: i32, out: CurveJet): void {
    this.basis.evaluate(t, 2, side, out);
    const length = norm(unit.setCross(this.reference, out.first));
    turning.setCross(this.reference, out.second).reject(unit.normalize());
    out.point.addScaled(unit, this.distance);
    if (length > 0) out.first.addScaled(turning, this.distance / length);
  }
}
