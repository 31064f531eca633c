import { borrow, keep, Numbers } from '../base/numbers';
import { intervalOf, ParameterRange } from '../base/parameter-range';

/** A homogeneous control point is w x, w y, w z, w. */
export const POINT_SIZE = 4;
export const POINT_BYTES: usize = POINT_SIZE * sizeof<f64>();

/** Two coordinates, which one instruction works on. */
export const PAIR_BYTES: usize = 2 * sizeof<f64>();

/** The knots of one direction of a B-spline, which the host has checked. */
export class KnotVector {
  /** Where the spline is valid. The outer knots of an unclamped spline lie beyond it. */
  readonly range: ParameterRange;
  readonly controlPointCount: i32;
  /** The distinct knots within the range; span i lies between breaks i and i + 1. */
  readonly breaks: Numbers;
  private readonly firstControlPoints: Numbers;
  /** A search mostly stays within one span, which holds from the first of these parameters up to the second. */
  private latestSpan: i32 = 0;
  private latestFrom: f64 = NaN;
  private latestTo: f64 = NaN;

  /** `knots` has each value as often as its multiplicity says. */
  constructor(
    readonly degree: i32,
    readonly knots: Numbers,
  ) {
    const count = knots.length - degree - 1;
    const breaks = borrow();
    const firstControlPoints = borrow();
    for (let i = degree; i < count; i++) {
      if (knots[i + 1] === knots[i]) continue;
      breaks.push(knots[i]);
      firstControlPoints.push(i - degree);
    }
    breaks.push(knots[count]);
    this.range = new ParameterRange(knots[degree], knots[count], 0);
    this.controlPointCount = count;
    this.breaks = keep(breaks);
    this.firstControlPoints = keep(firstControlPoints);
  }

  get spanCount(): i32 {
    return this.firstControlPoints.length;
  }

  /** The first of the degree + 1 control points that shape a span. */
  firstControlPoint(span: i32): i32 {
    return this.firstControlPoints.integerAt(span);
  }

  /** The span that holds `t`; at a knot, the one on that side (0 counts as above). */
  @inline
  spanAt(t: f64, side: i32): i32 {
    const probe = t + this.range.sideStep(side);
    return this.latestFrom <= probe && probe < this.latestTo ? this.latestSpan : this.findSpan(probe);
  }

  private findSpan(t: f64): i32 {
    const span = intervalOf(this.breaks, t);
    this.latestSpan = span;
    this.latestFrom = span > 0 ? this.breaks[span] : -Infinity;
    this.latestTo = span + 1 < this.spanCount ? this.breaks[span + 1] : Infinity;
    return span;
  }

  middleOf(span: i32): f64 {
    return (this.breaks[span] + this.breaks[span + 1]) / 2;
  }

  /** A borrowed list of the basis functions of a span at `t`, then their derivatives up to `order` (Cox and de Boor). */
  basis(span: i32, t: f64, order: i32): Numbers {
    const degree = this.degree;
    const last = this.firstControlPoint(span) + degree;
    const stride = degree + 1;
    const out = borrow().resize(3 * stride);
    out[0] = 1;
    out[stride] = 0;
    for (let level = 1; level <= degree; level++) {
      // The derivatives of one degree are differences of the functions of the degree below.
      const differentiate = level + order > degree;
      const factor = f64(level);
      let carried: f64 = 0;
      let shareBefore: f64 = 0;
      let slopeBefore: f64 = 0;
      for (let i = 0; i < level; i++) {
        const upper = this.knots[last + i + 1];
        const lower = this.knots[last + i + 1 - level];
        const inverse = 1 / (upper - lower);
        const share = out[i] * inverse;
        out[i] = carried + (upper - t) * share;
        carried = (t - lower) * share;
        if (!differentiate) continue;
        const slope = out[stride + i] * inverse;
        out[2 * stride + i] = factor * (slopeBefore - slope);
        out[stride + i] = factor * (shareBefore - share);
        shareBefore = share;
        slopeBefore = slope;
      }
      out[level] = carried;
      out[stride + level] = factor * shareBefore;
      out[2 * stride + level] = factor * slopeBefore;
    }
    return out.resize((order + 1) * stride);
  }
}
