import { CURVE_FIRST, CURVE_RESULT_SIZE, CURVE_SECOND, type Curve, type Order, type Side } from '../curve.js';
import { differenceStep, oneSidedDerivative } from '../difference-step.js';
import type { ParameterRange } from '../parameter-range.js';
import { addScaled, cross, norm, normalize, readVector, reject, writeVector, type Vec3 } from '../vector.js';
import { FreeFormCurve } from './free-form-curve.js';

/** C + distance <reference x C'>, where <> makes a unit vector. For a 2D offset the reference is z. */
export class OffsetCurve extends FreeFormCurve {
  readonly range: ParameterRange;
  readonly degree: number;
  private readonly near = new Float64Array(CURVE_RESULT_SIZE);
  private readonly far = new Float64Array(CURVE_RESULT_SIZE);

  constructor(
    readonly basis: Curve,
    readonly distance: number,
    readonly reference: Vec3,
  ) {
    super();
    this.range = basis.range;
    this.degree = basis.degree + 1;
  }

  evaluate(t: number, order: Order, out: Float64Array, side?: Side): void {
    this.evaluateFirst(t, out, side);
    if (order < 2) return;
    // The second derivative would need the basis's third, so the exact first one is differenced.
    const step = differenceStep(this.range, (from, to) => this.breaks(from, to), t, side);
    this.evaluateFirst(t + step, this.near);
    this.evaluateFirst(t + 2 * step, this.far);
    for (let k = 0; k < 3; k++) {
      const at = CURVE_FIRST + k;
      out[CURVE_SECOND + k] = oneSidedDerivative(out[at], this.near[at], this.far[at], step);
    }
  }

  breaks(from: number, to: number): number[] {
    return this.basis.breaks(from, to);
  }

  protected override guess(point: Vec3): number {
    return this.basis.project(point);
  }

  private evaluateFirst(t: number, out: Float64Array, side?: Side): void {
    this.basis.evaluate(t, 2, out, side);
    const derivative = readVector(out, CURVE_FIRST);
    const across = cross(this.reference, derivative);
    const unit = normalize(across);
    const turning = reject(cross(this.reference, readVector(out, CURVE_SECOND)), unit);
    writeVector(out, 0, addScaled(readVector(out, 0), unit, this.distance));
    if (norm(across) > 0) writeVector(out, CURVE_FIRST, addScaled(derivative, turning, this.distance / norm(across)));
  }
}
