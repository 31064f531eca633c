import { Undecidable } from '../../errors.js';
import { intervalOf, openRange, sideStep, type ParameterRange } from '../parameter-range.js';

/** The highest degree that the evaluators have room for. */
export const MAX_DEGREE = 127;

/** Offset between the values, first derivatives and second derivatives that `basis` writes. */
export const BASIS_STRIDE = MAX_DEGREE + 1;

/** The knots of one direction of a B-spline, with its basis functions. */
export class KnotVector {
  /** Where the spline is valid. The outer knots of an unclamped spline lie beyond it. */
  readonly range: ParameterRange;
  /** The distinct knots within the range; span i lies between breaks i and i + 1. */
  readonly breaks: number[] = [];
  /** For each span, the first of the degree + 1 control points that shape it. */
  readonly firstControlPoints: number[] = [];
  readonly controlPointCount: number;

  /** `knots` has each value as often as its multiplicity says. */
  constructor(
    readonly degree: number,
    readonly knots: readonly number[],
  ) {
    this.controlPointCount = knots.length - degree - 1;
    if (!Number.isInteger(degree) || degree < 1 || degree > MAX_DEGREE || this.controlPointCount <= degree) {
      throw new Undecidable(`a spline of degree ${degree} cannot have ${knots.length} knots`);
    }
    if (knots.some((knot, i) => i > 0 && knot < knots[i - 1])) throw new Undecidable('the knots of a spline decrease');
    this.range = openRange(knots[degree], knots[this.controlPointCount]);
    for (let i = degree; i < this.controlPointCount; i++) {
      if (knots[i + 1] === knots[i]) continue;
      this.breaks.push(knots[i]);
      this.firstControlPoints.push(i - degree);
    }
    if (this.breaks.length === 0) throw new Undecidable('the parameter range of a spline is empty');
    this.breaks.push(this.range.end);
  }

  get spanCount(): number {
    return this.firstControlPoints.length;
  }

  /** The span that holds `t`; at a knot, the one on that side (0 counts as above). */
  spanAt(t: number, side: number): number {
    return intervalOf(this.breaks, side === 0 ? t : t + sideStep(this.range, side));
  }

  /** How often the knot at `breaks[index]` stands. */
  multiplicity(index: number): number {
    const knot = this.breaks[index];
    if (index === 0 || index === this.spanCount) return this.knots.lastIndexOf(knot) - this.knots.indexOf(knot) + 1;
    return this.firstControlPoints[index] - this.firstControlPoints[index - 1];
  }

  /** Writes the degree + 1 basis functions of a span at `t`, and their derivatives up to `order` (Cox and de Boor). */
  basis(span: number, t: number, order: number, out: Float64Array): void {
    const { degree, knots } = this;
    const last = this.firstControlPoints[span] + degree;
    out[0] = 1;
    out[BASIS_STRIDE] = 0;
    for (let level = 1; level <= degree; level++) {
      // The derivatives of one degree are differences of the functions of the degree below.
      const differentiate = level + order > degree;
      let carried = 0;
      let shareBefore = 0;
      let slopeBefore = 0;
      for (let i = 0; i < level; i++) {
        const upper = knots[last + i + 1];
        const lower = knots[last + i + 1 - level];
        const inverse = 1 / (upper - lower);
        const share = out[i] * inverse;
        out[i] = carried + (upper - t) * share;
        carried = (t - lower) * share;
        if (!differentiate) continue;
        const slope = out[BASIS_STRIDE + i] * inverse;
        out[2 * BASIS_STRIDE + i] = level * (slopeBefore - slope);
        out[BASIS_STRIDE + i] = level * (shareBefore - share);
        shareBefore = share;
        slopeBefore = slope;
      }
      out[level] = carried;
      out[BASIS_STRIDE + level] = level * shareBefore;
      out[2 * BASIS_STRIDE + level] = level * slopeBefore;
    }
  }

  /**
   * Turns the degree + 1 homogeneous control points of a span, which stand `stride` apart from `offset` on, into the
   * Bezier points of its stretch between `from` and `to`, in place: each end is inserted as a knot degree times.
   * With a `size` of several points, as many polygons side by side are turned at once.
   */
  toBezier(
    span: number,
    from: number,
    to: number,
    points: number[],
    offset: number,
    stride: number,
    size: number = 4,
  ): void {
    const { degree, knots } = this;
    const first = this.firstControlPoints[span] + 1;
    for (let round = 1; round <= degree && knots[first] !== from; round++) {
      for (let i = 0; i <= degree - round; i++) {
        const lower = knots[first + i + round - 1];
        const fraction = (from - lower) / (knots[first + i + degree] - lower);
        for (let at = offset + i * stride, end = at + size; at < end; at++) {
          points[at] = (1 - fraction) * points[at] + fraction * points[at + stride];
        }
      }
    }
    for (let round = 1; round <= degree && knots[first + 2 * degree - 1] !== to; round++) {
      for (let i = degree; i >= round; i--) {
        const fraction = to > from ? (to - from) / (knots[first + degree + i - round] - from) : 0;
        for (let at = offset + i * stride, end = at + size; at < end; at++) {
          points[at] = (1 - fraction) * points[at - stride] + fraction * points[at];
        }
      }
    }
  }
}

/** Repeats each knot as often as its multiplicity says. Check the sum of the multiplicities first. */
export function expandKnots(knots: readonly number[], multiplicities: readonly number[]): number[] {
  const expanded: number[] = [];
  knots.forEach((knot, index) => {
    for (let i = 0; i < multiplicities[index]; i++) expanded.push(knot);
  });
  return expanded;
}
