import { boxOfPoints, type Box } from '../box.js';
import { CURVE_FIRST, CURVE_SECOND, type Curve, type Order } from '../curve.js';
import { UNBOUNDED } from '../parameter-range.js';
import { addScaled, dot, ORIGIN, subtract, writeVector, type Vec3 } from '../vector.js';

/** origin + t direction. The direction has unit length, so t is in mm. */
export class Line implements Curve {
  readonly range = UNBOUNDED;
  readonly degree = 1;

  constructor(
    readonly origin: Vec3,
    readonly direction: Vec3,
  ) {}

  evaluate(t: number, order: Order, out: Float64Array): void {
    for (let k = 0; k < 3; k++) out[k] = this.origin[k] + t * this.direction[k];
    if (order > 0) writeVector(out, CURVE_FIRST, this.direction);
    if (order > 1) writeVector(out, CURVE_SECOND, ORIGIN);
  }

  project(point: Vec3): number {
    return dot(subtract(point, this.origin), this.direction);
  }

  breaks(from: number, to: number): number[] {
    return [from, to];
  }

  box(from: number, to: number): Box {
    return boxOfPoints([addScaled(this.origin, this.direction, from), addScaled(this.origin, this.direction, to)]);
  }
}
