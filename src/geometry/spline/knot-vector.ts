import { Undecidable } from '../../errors.js';
import type { Address } from '../kernel/exports.js';
import { kernel, lastingList } from '../kernel/instance.js';
import { Resident } from '../kernel/resident.js';
import { intervalOf, openRange, sideStep, type ParameterRange } from '../parameter-range.js';

/** The highest degree that the evaluators have room for. */
export const MAX_DEGREE = 127;

/** The knots of one direction of a B-spline, with its basis functions. */
export class KnotVector extends Resident {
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
    super();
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

  protected place(): Address {
    return kernel.newKnotVector(this.degree, lastingList(this.knots));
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
