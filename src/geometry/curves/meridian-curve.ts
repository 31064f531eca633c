import { CURVE_FIRST, CURVE_SECOND, type Curve, type Order, type Side } from '../curve.js';
import { pointFromFrame, pointToFrame, vectorToFrame, type Frame } from '../frame.js';
import type { ParameterRange } from '../parameter-range.js';
import { hypot, readVector, writeVector, type Vec3 } from '../vector.js';
import { FreeFormCurve } from './free-form-curve.js';

/** A curve as (distance from the frame's z axis, 0, height along it): the section of its revolution. */
export class MeridianCurve extends FreeFormCurve {
  readonly range: ParameterRange;
  readonly degree: number;

  constructor(
    readonly basis: Curve,
    readonly frame: Frame,
  ) {
    super();
    this.range = basis.range;
    this.degree = basis.degree + 1;
  }

  evaluate(t: number, order: Order, out: Float64Array, side?: Side): void {
    this.basis.evaluate(t, order, out, side);
    const [x, y, z] = pointToFrame(this.frame, readVector(out, 0));
    const radius = hypot(x, y);
    writeVector(out, 0, [radius, 0, z]);
    if (order === 0) return;
    const [dx, dy, dz] = vectorToFrame(this.frame, readVector(out, CURVE_FIRST));
    const slope = radius > 0 ? (x * dx + y * dy) / radius : (side ?? 1) * hypot(dx, dy);
    writeVector(out, CURVE_FIRST, [slope, 0, dz]);
    if (order === 1) return;
    const [ddx, ddy, ddz] = vectorToFrame(this.frame, readVector(out, CURVE_SECOND));
    const bend = radius > 0 ? (dx * dx + dy * dy + x * ddx + y * ddy - slope * slope) / radius : 0;
    writeVector(out, CURVE_SECOND, [bend, 0, ddz]);
  }

  breaks(from: number, to: number): number[] {
    return this.basis.breaks(from, to);
  }

  protected override guess(point: Vec3): number {
    return this.basis.project(pointFromFrame(this.frame, point));
  }
}
