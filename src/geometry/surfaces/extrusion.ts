import type { Box } from '../box.js';
import { CURVE_SECOND, pointOnCurve, type Curve, type Order, type Side } from '../curve.js';
import { FlattenedCurve } from '../curves/flattened-curve.js';
import { UNBOUNDED, type ParameterRange } from '../parameter-range.js';
import { SURFACE_RESULT_SIZE, SUU, SUV, SV, type Direction, type Foot, type Pole, type Rectangle } from '../surface.js';
import { dot, norm, reject, subtract, writeVector, type Vec3 } from '../vector.js';
import { FreeFormSurface } from './free-form-surface.js';

/** profile(u) + v direction. The direction has unit length, so v is in mm. */
export class Extrusion extends FreeFormSurface {
  readonly u: ParameterRange;
  readonly v = UNBOUNDED;
  readonly poles: readonly Pole[] = [];
  /** The profile as seen along the direction. */
  readonly section: Curve;

  constructor(
    readonly profile: Curve,
    readonly direction: Vec3,
  ) {
    super();
    this.u = profile.range;
    this.section = new FlattenedCurve(profile, direction);
  }

  degree(direction: Direction): number {
    return direction === 'u' ? this.profile.degree : 1;
  }

  evaluate(u: number, v: number, order: Order, out: Float64Array, uSide?: Side): void {
    this.profile.evaluate(u, order, out, uSide);
    for (let k = 0; k < 3; k++) out[k] += v * this.direction[k];
    if (order === 2) out.copyWithin(SUU, CURVE_SECOND, CURVE_SECOND + 3).fill(0, SUV, SURFACE_RESULT_SIZE);
    if (order > 0) writeVector(out, SV, this.direction);
  }

  override project(point: Vec3): Foot {
    const u = this.section.project(reject(point, this.direction));
    const offset = subtract(point, pointOnCurve(this.profile, u));
    return { u, v: dot(offset, this.direction), distance: norm(reject(offset, this.direction)) };
  }

  breaks(direction: Direction, from: number, to: number): number[] {
    return direction === 'u' ? this.profile.breaks(from, to) : [from, to];
  }

  override box({ u0, u1, v0, v1 }: Rectangle): Box {
    const box = this.profile.box(u0, u1);
    this.direction.forEach((component, k) => {
      box[k] += Math.min(v0 * component, v1 * component);
      box[k + 3] += Math.max(v0 * component, v1 * component);
    });
    return box;
  }
}
