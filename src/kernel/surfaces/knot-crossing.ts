import { acrossOf, Direction } from '../base/direction';
import { giveBack, Numbers } from '../base/numbers';
import { COINCIDENCE } from '../base/tolerances';
import { norm, Vec3 } from '../base/vector';
import { divideCurveByWeight } from '../curves/b-spline-curve';
import { CurveJet } from '../curves/curve';
import { weigh } from '../spline/control-points';
import { BY_U, BY_UU, resultAt, VALUE, weightAt } from '../spline/horner';
import { KnotVector, POINT_BYTES, POINT_SIZE } from '../spline/knot-vector';
import { BSplineSurface } from './b-spline-surface';

/** Beside a pole, a derivative below this share of the largest on the line has no direction to speak of. */
const FAINT: f64 = 1e-6;

const rate = new Vec3();

/**
 * The curves that cross a knot line of a spline, on one side of it. Their derivatives there are splines along the line,
 * which are worked out once: that is several times cheaper than evaluating the surface at each place.
 */
export class KnotCrossing {
  /** The shortest first leg of a crossing curve's Bezier polygon, in mm, whose direction is trusted. */
  shortestLeg: f64 = COINCIDENCE;
  /** Whether a row of control points is repeated here, so that even a simple knot can be a corner. */
  stopsSomewhere: bool = false;
  private readonly line: KnotVector;
  private readonly legPerDerivative: f64;
  /** For each row of control points across the line, a homogeneous point and its derivatives up to `order`. */
  private readonly jets: Numbers;

  /** The line is at `position` in the breaks of `direction`. */
  constructor(
    surface: BSplineSurface,
    direction: Direction,
    position: i32,
    side: i32,
    private readonly order: i32,
  ) {
    const knots = surface.knots(direction);
    const line = surface.knots(acrossOf(direction));
    this.line = line;
    this.legPerDerivative = Math.abs(knots.breaks[position + side] - knots.breaks[position]) / knots.degree;
    this.jets = new Numbers().resize(POINT_SIZE * (order + 1) * line.controlPointCount);
    this.weighRows(surface, direction, side < 0 ? position - 1 : position, knots.breaks[position]);
  }

  /** Writes the derivatives of the curve that crosses at `t`. False if they vanish. */
  evaluate(t: f64, side: i32, out: CurveJet): bool {
    const line = this.line;
    const span = line.spanAt(t, side);
    const basis = line.basis(span, t, 0);
    const first = this.jetOfRow(line.firstControlPoint(span));
    const stride = (this.order + 1) * POINT_BYTES;
    weigh(first, stride, line.degree + 1, basis.data, VALUE);
    weigh(first + POINT_BYTES, stride, line.degree + 1, basis.data, BY_U);
    if (this.order === 2) weigh(first + 2 * POINT_BYTES, stride, line.degree + 1, basis.data, BY_UU);
    giveBack(basis);
    divideCurveByWeight(this.order, out);
    return norm(out.first) * this.legPerDerivative > this.shortestLeg;
  }

  private jetOfRow(row: i32): usize {
    return this.jets.addressOf(POINT_SIZE * (this.order + 1) * row);
  }

  private weighRows(surface: BSplineSurface, direction: Direction, span: i32, knot: f64): void {
    const knots = surface.knots(direction);
    const count = knots.degree + 1;
    const basis = knots.basis(span, knot, this.order);
    const across = surface.strideIn(direction);
    const along = surface.strideIn(acrossOf(direction));
    let shortest: f64 = Infinity;
    for (let row = 0; row < this.line.controlPointCount; row++) {
      const first = surface.points.data + knots.firstControlPoint(span) * across + row * along;
      const jet = this.jetOfRow(row);
      for (let level = 0; level <= this.order; level++) {
        weigh(first, across, count, basis.addressOf(level * count), jet + level * POINT_BYTES);
      }
      rate.copy(resultAt(jet + POINT_BYTES)).addScaled(resultAt(jet), -weightAt(jet + POINT_BYTES) / weightAt(jet));
      const leg = (norm(rate) / weightAt(jet)) * this.legPerDerivative;
      this.shortestLeg = Math.max(this.shortestLeg, FAINT * leg);
      shortest = Math.min(shortest, leg);
    }
    this.stopsSomewhere = shortest <= this.shortestLeg;
    giveBack(basis);
  }
}
