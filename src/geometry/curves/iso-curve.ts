import type { Box } from '../box.js';
import { CURVE_FIRST, CURVE_SECOND, type Order, type Side } from '../curve.js';
import type { ParameterRange } from '../parameter-range.js';
import { SU, SURFACE_RESULT_SIZE, SUU, SV, SVV, type Direction, type Surface } from '../surface.js';
import { BSplineSurface } from '../surfaces/b-spline-surface.js';
import type { BSplineCurve } from './b-spline-curve.js';
import { FreeFormCurve } from './free-form-curve.js';

const result = new Float64Array(SURFACE_RESULT_SIZE);

/** The curve of a surface along which one parameter runs while the other stays at `fixed`. */
export class IsoCurve extends FreeFormCurve {
  readonly range: ParameterRange;
  readonly degree: number;
  private knownSpline: BSplineCurve | null | undefined = undefined;

  constructor(
    readonly surface: Surface,
    readonly along: Direction,
    readonly fixed: number,
  ) {
    super();
    this.range = surface[along];
    this.degree = surface.degree(along);
  }

  /** The same curve with control points of its own, if the surface is a spline and the two agree on being closed. */
  asSpline(): BSplineCurve | null {
    if (this.knownSpline !== undefined) return this.knownSpline;
    const spline = this.surface instanceof BSplineSurface ? this.surface.isoCurve(this.along, this.fixed) : null;
    return (this.knownSpline = spline?.range.period === this.range.period ? spline : null);
  }

  evaluate(t: number, order: Order, out: Float64Array, side?: Side): void {
    if (this.knownSpline) return this.knownSpline.evaluate(t, order, out, side);
    const alongU = this.along === 'u';
    if (alongU) this.surface.evaluate(t, this.fixed, order, result, side, undefined);
    else this.surface.evaluate(this.fixed, t, order, result, undefined, side);
    for (let k = 0; k < 3; k++) {
      out[k] = result[k];
      out[CURVE_FIRST + k] = result[(alongU ? SU : SV) + k];
      out[CURVE_SECOND + k] = result[(alongU ? SUU : SVV) + k];
    }
  }

  breaks(from: number, to: number): number[] {
    return this.surface.breaks(this.along, from, to);
  }

  override box(from: number, to: number): Box {
    const { surface, fixed } = this;
    if (this.knownSpline) return this.knownSpline.box(from, to);
    if (this.along === 'u') return surface.box({ u0: from, u1: to, v0: fixed, v1: fixed });
    return surface.box({ u0: fixed, u1: fixed, v0: from, v1: to });
  }
}
