import { Box } from '../base/box';
import { borrow, giveBack, Numbers } from '../base/numbers';
import { breaksBetween, ParameterRange } from '../base/parameter-range';
import { ControlNet } from '../spline/control-net';
import { includeControlPoints, isRational } from '../spline/control-points';
import { BY_U, BY_UU, resultAt, VALUE, weightAt } from '../spline/horner';
import { KnotVector } from '../spline/knot-vector';
import { PowerForms } from '../spline/power-forms';
import { CurveJet } from './curve';
import { FreeFormCurve } from './free-form-curve';

const MANY_SPANS = 4;

const net = new ControlNet();

export class BSplineCurve extends FreeFormCurve {
  readonly forms: PowerForms;
  private readonly rational: bool;

  constructor(
    range: ParameterRange,
    readonly knots: KnotVector,
    readonly points: Numbers,
  ) {
    super(range, knots.degree);
    this.forms = new PowerForms(points, knots, null);
    this.rational = isRational(points);
  }

  evaluate(parameter: f64, order: i32, side: i32, out: CurveJet): void {
    const t = parameter - this.range.turnOffset(parameter, side);
    this.forms.evaluate(this.knots.spanAt(t, side), 0, t, 0, order);
    if (this.rational) return divideCurveByWeight(order, out);
    out.point.copy(resultAt(VALUE));
    if (order > 0) out.first.copy(resultAt(BY_U));
    if (order > 1) out.second.copy(resultAt(BY_UU));
  }

  breaks(from: f64, to: f64): Numbers {
    return breaksBetween(this.knots.breaks, this.range.period, from, to);
  }

  /** A borrowed list of the Bezier points of a stretch that lies within one span. */
  piece(from: f64, to: f64): Numbers {
    const offset = this.range.turnOffset((from + to) / 2, 0);
    const span = this.knots.spanAt((from + to) / 2 - offset, 0);
    net.select(this.forms, span, span, 0, 0).clampEnds(true, this.knots, span, from - offset, to - offset);
    return net.points;
  }

  /** A borrowed list of control points whose hull holds the stretch, and whose legs span its tangents. */
  controlPolygon(from: f64, to: f64): Numbers {
    const offset = this.range.turnOffset(from, 1);
    if (this.range.turnOffset(to, -1) !== offset) return borrow().append(this.points).append(this.points);
    const first = this.knots.spanAt(from - offset, 1);
    const last = this.knots.spanAt(to - offset, -1);
    return first >= last ? this.piece(from, to) : net.select(this.forms, first, last, 0, 0).points;
  }

  /** The two outer spans are cut to the stretch. Those between keep close enough to their own control points. */
  box(from: f64, to: f64, out: Box): Box {
    const knots = this.knots;
    const offset = this.range.turnOffset(from, 1);
    const first = knots.spanAt(from - offset, 1);
    const last = knots.spanAt(to - offset, -1);
    if (last - first < MANY_SPANS || this.range.turnOffset(to, -1) !== offset) return this.boxOfPieces(from, to, out);
    this.includePiece(from, knots.breaks[first + 1] + offset, out.clear());
    this.includePiece(knots.breaks[last] + offset, to, out);
    const start = knots.firstControlPoint(first + 1);
    includeControlPoints(out, this.points, start, knots.firstControlPoint(last - 1) + this.degree + 1 - start);
    return out;
  }

  roughBox(from: f64, to: f64, out: Box): Box {
    const middle = (from + to) / 2;
    const span = this.knots.spanAt(middle - this.range.turnOffset(middle, 0), 0);
    includeControlPoints(out.clear(), this.points, this.knots.firstControlPoint(span), this.degree + 1);
    return out;
  }

  protected includePiece(from: f64, to: f64, box: Box): void {
    const points = this.piece(from, to);
    includeControlPoints(box, points, 0, this.degree + 1);
    giveBack(points);
  }
}

/** The quotient rule, on the homogeneous point and derivatives that were last worked out. */
export function divideCurveByWeight(order: i32, out: CurveJet): void {
  const inverse = 1 / weightAt(VALUE);
  out.point.copy(resultAt(VALUE)).scale(inverse);
  if (order === 0) return;
  const rate = weightAt(BY_U);
  out.first.copy(resultAt(BY_U)).addScaled(out.point, -rate).scale(inverse);
  if (order === 1) return;
  out.second.copy(resultAt(BY_UU)).addScaled(out.first, -2 * rate);
  out.second.addScaled(out.point, -weightAt(BY_UU)).scale(inverse);
}
