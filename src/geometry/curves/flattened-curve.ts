import type { Curve, Order, Side } from '../curve.js';
import type { ParameterRange } from '../parameter-range.js';
import { readVector, reject, writeVector, type Vec3 } from '../vector.js';
import { FreeFormCurve } from './free-form-curve.js';

/** The shadow of a curve along a unit direction, on the plane through the origin: the section of its extrusion. */
export class FlattenedCurve extends FreeFormCurve {
  readonly range: ParameterRange;
  readonly degree: number;

  constructor(
    readonly basis: Curve,
    readonly direction: Vec3,
  ) {
    super();
    this.range = basis.range;
    this.degree = basis.degree;
  }

  evaluate(t: number, order: Order, out: Float64Array, side?: Side): void {
    this.basis.evaluate(t, order, out, side);
    for (let at = 0; at <= 3 * order; at += 3) writeVector(out, at, reject(readVector(out, at), this.direction));
  }

  breaks(from: number, to: number): number[] {
    return this.basis.breaks(from, to);
  }
}
