import { Undecidable } from '../../errors.js';
import { emptyBox, includeBox, type Box } from '../box.js';
import { CURVE_FIRST, CURVE_SECOND, type Order, type Side } from '../curve.js';
import { breaksBetween, turnOffset, type ParameterRange } from '../parameter-range.js';
import {
  boxOfControlPoints,
  includeControlPoints,
  isRational,
  toHomogeneous,
  type BezierPiece,
  type ControlPoints,
} from '../spline/control-points.js';
import { KnotVector } from '../spline/knot-vector.js';
import { jets, POINT, WEIGHT } from '../spline/horner.js';
import { PowerForms } from '../spline/power-forms.js';
import { decomposeIntoBezierPieces } from '../spline/verb.js';
import type { Vec3 } from '../vector.js';
import { rangeByClosure } from './closure.js';
import { FreeFormCurve } from './free-form-curve.js';

const MANY_SPANS = 4;

export class BSplineCurve extends FreeFormCurve {
  readonly range: ParameterRange;
  readonly degree: number;
  readonly rational: boolean;
  private readonly forms: PowerForms;
  private wholePieces: readonly BezierPiece[] | undefined = undefined;

  /** `points` come from `toHomogeneous`. */
  constructor(
    readonly knots: KnotVector,
    readonly points: ControlPoints,
  ) {
    super();
    if (points.length !== 4 * knots.controlPointCount) {
      throw new Undecidable('the knots and control points of a spline do not fit together');
    }
    this.forms = new PowerForms(points, knots, undefined);
    this.degree = knots.degree;
    this.rational = isRational(points);
    this.range = knots.range;
    this.range = rangeByClosure(this);
  }

  evaluate(parameter: number, order: Order, out: Float64Array, side?: Side): void {
    const t = parameter - turnOffset(this.range, parameter, side ?? 0);
    this.forms.evaluateCurve(this.knots.spanAt(t, side ?? 0), t, order);
    divideByWeight(order, out);
  }

  breaks(from: number, to: number): number[] {
    return breaksBetween(this.knots.breaks, this.range.period, from, to);
  }

  /** The Bezier form of every span, worked out once. */
  pieces(): readonly BezierPiece[] {
    return (this.wholePieces ??= decomposeIntoBezierPieces(this.knots, this.points));
  }

  /** The Bezier form of a stretch that lies within one span. */
  piece(from: number, to: number): BezierPiece {
    const offset = turnOffset(this.range, (from + to) / 2, 0);
    const span = this.knots.spanAt((from + to) / 2 - offset, 0);
    const first = this.knots.firstControlPoints[span];
    const points = this.points.slice(4 * first, 4 * (first + this.degree + 1));
    this.knots.toBezier(span, from - offset, to - offset, points, 0, 4);
    return { from, to, points };
  }

  /** The two outer spans are cut to the stretch. Those between keep close enough to their own control points. */
  override box(from: number, to: number): Box {
    const { knots, points, degree } = this;
    const offset = turnOffset(this.range, from, 1);
    const first = knots.spanAt(from - offset, 1);
    const last = knots.spanAt(to - offset, -1);
    if (last - first < MANY_SPANS || turnOffset(this.range, to, -1) !== offset) return super.box(from, to);
    const box = this.boxOfPiece(from, knots.breaks[first + 1] + offset);
    includeBox(box, this.boxOfPiece(knots.breaks[last] + offset, to));
    const start = knots.firstControlPoints[first + 1];
    includeControlPoints(box, points, start, knots.firstControlPoints[last - 1] + degree + 1 - start);
    return box;
  }

  roughBox(from: number, to: number): Box {
    const middle = (from + to) / 2;
    const span = this.knots.spanAt(middle - turnOffset(this.range, middle, 0), 0);
    const box = emptyBox();
    includeControlPoints(box, this.points, this.knots.firstControlPoints[span], this.degree + 1);
    return box;
  }

  protected override boxOfPiece(from: number, to: number): Box {
    return boxOfControlPoints(this.piece(from, to).points);
  }
}

/** The quotient rule, from the homogeneous point and its derivatives in `jets`. */
function divideByWeight(order: Order, out: Float64Array): void {
  const inverse = 1 / jets[WEIGHT];
  for (let k = 0; k < 3; k++) {
    const point = (out[k] = jets[k] * inverse);
    if (order === 0) continue;
    const first = (out[CURVE_FIRST + k] = (jets[POINT + k] - jets[POINT + WEIGHT] * point) * inverse);
    if (order === 1) continue;
    const byWeight = 2 * jets[POINT + WEIGHT] * first + jets[2 * POINT + WEIGHT] * point;
    out[CURVE_SECOND + k] = (jets[2 * POINT + k] - byWeight) * inverse;
  }
}

/** A polyline as a spline of degree 1. As in ISO 10303-42, point i has parameter i. */
export function polylineCurve(points: readonly Vec3[]): BSplineCurve {
  const knots = [0, ...points.keys(), points.length - 1];
  return new BSplineCurve(new KnotVector(1, knots), toHomogeneous(points.flat(), undefined));
}
