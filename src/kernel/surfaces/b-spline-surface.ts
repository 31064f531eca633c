import { Box } from '../base/box';
import { acrossOf, Direction } from '../base/direction';
import { borrow, giveBack, Numbers } from '../base/numbers';
import { breaksBetween, ParameterRange } from '../base/parameter-range';
import { Vec3 } from '../base/vector';
import { ControlNet } from '../spline/control-net';
import { includeControlPoints, isRational, weigh } from '../spline/control-points';
import { BY_U, BY_UU, BY_UV, BY_V, BY_VV, resultAt, VALUE, weightAt } from '../spline/horner';
import { KnotVector, PAIR_BYTES, POINT_BYTES, POINT_SIZE } from '../spline/knot-vector';
import { PowerForms } from '../spline/power-forms';
import { FreeFormSurface } from './free-form-surface';
import { Rectangle } from './parameter-plane';
import { SurfaceJet } from './surface';
import { RoughlyBounded } from './surface-projection';

const net = new ControlNet();

export class BSplineSurface extends FreeFormSurface implements RoughlyBounded {
  readonly rational: bool;
  private readonly forms: PowerForms;

  /** Point (i, j), i along u, has index i vKnots.controlPointCount + j. */
  constructor(
    u: ParameterRange,
    v: ParameterRange,
    readonly uKnots: KnotVector,
    readonly vKnots: KnotVector,
    readonly points: Numbers,
  ) {
    super(u, v, uKnots.degree, vKnots.degree);
    this.rational = isRational(points);
    this.forms = new PowerForms(points, uKnots, vKnots);
  }

  knots(direction: Direction): KnotVector {
    return direction === Direction.U ? this.uKnots : this.vKnots;
  }

  /** The bytes from one control point to the next. */
  strideIn(direction: Direction): usize {
    return direction === Direction.U ? usize(this.vKnots.controlPointCount) * POINT_BYTES : POINT_BYTES;
  }

  evaluate(anyU: f64, anyV: f64, order: i32, uSide: i32, vSide: i32, out: SurfaceJet): void {
    const u = anyU - this.u.turnOffset(anyU, uSide);
    const v = anyV - this.v.turnOffset(anyV, vSide);
    this.forms.evaluate(this.uKnots.spanAt(u, uSide), this.vKnots.spanAt(v, vSide), u, v, order);
    if (this.rational) return divideByWeight(order, out);
    out.point.copy(resultAt(VALUE));
    if (order === 0) return;
    out.su.copy(resultAt(BY_U));
    out.sv.copy(resultAt(BY_V));
    if (order === 1) return;
    out.suu.copy(resultAt(BY_UU));
    out.suv.copy(resultAt(BY_UV));
    out.svv.copy(resultAt(BY_VV));
  }

  breaksIn(direction: Direction, from: f64, to: f64): Numbers {
    return breaksBetween(this.knots(direction).breaks, this.range(direction).period, from, to);
  }

  /** The Bezier net of a rectangle that lies within one patch, in any turn. The caller releases it. */
  patch(cell: Rectangle, out: ControlNet): ControlNet {
    const uOffset = this.u.turnOffset(cell.uMiddle, 0);
    const vOffset = this.v.turnOffset(cell.vMiddle, 0);
    const uSpan = this.uKnots.spanAt(cell.uMiddle - uOffset, 0);
    const vSpan = this.vKnots.spanAt(cell.vMiddle - vOffset, 0);
    out.select(this.forms, uSpan, uSpan, vSpan, vSpan);
    out.clampEnds(false, this.vKnots, vSpan, cell.v0 - vOffset, cell.v1 - vOffset);
    out.clampEnds(true, this.uKnots, uSpan, cell.u0 - uOffset, cell.u1 - uOffset);
    return out;
  }

  /** The clamped net of a rectangle within the ranges. The caller releases it. */
  subNet(rectangle: Rectangle, out: ControlNet): ControlNet {
    const firstU = this.uKnots.spanAt(rectangle.u0, 1);
    const firstV = this.vKnots.spanAt(rectangle.v0, 1);
    const lastU = max(firstU, this.uKnots.spanAt(rectangle.u1, -1));
    out.select(this.forms, firstU, lastU, firstV, max(firstV, this.vKnots.spanAt(rectangle.v1, -1)));
    out.clampEnds(false, this.vKnots, firstV, rectangle.v0, rectangle.v1);
    out.clampEnds(true, this.uKnots, firstU, rectangle.u0, rectangle.u1);
    return out;
  }

  /** A borrowed list of the control points of the curve along which one parameter runs, the other being `fixed`. */
  isoPoints(along: Direction, fixed: f64): Numbers {
    const held = this.knots(acrossOf(along));
    const t = fixed - this.range(acrossOf(along)).turnOffset(fixed, 0);
    const span = held.spanAt(t, 0);
    const basis = held.basis(span, t, 0);
    const alongStride = this.strideIn(along);
    const acrossStride = this.strideIn(acrossOf(along));
    const first = this.points.data + held.firstControlPoint(span) * acrossStride;
    const points = borrow().resize(POINT_SIZE * this.knots(along).controlPointCount);
    for (let i = 0; POINT_SIZE * i < points.length; i++) {
      weigh(first + i * alongStride, acrossStride, held.degree + 1, basis.data, points.addressOf(POINT_SIZE * i));
      if (!this.rational) points[POINT_SIZE * i + 3] = 1;
    }
    giveBack(basis);
    return points;
  }

  roughBox(cell: Rectangle, out: Box): Box {
    const uSpan = this.uKnots.spanAt(cell.uMiddle - this.u.turnOffset(cell.uMiddle, 0), 0);
    const vSpan = this.vKnots.spanAt(cell.vMiddle - this.v.turnOffset(cell.vMiddle, 0), 0);
    const first = this.forms.firstControlPoint(uSpan, vSpan);
    out.clear();
    for (let i = 0; i <= this.uDegree; i++) {
      includeControlPoints(out, this.points, first + i * this.forms.columns, this.vDegree + 1);
    }
    return out;
  }

  protected roughBounds(): RoughlyBounded | null {
    return this;
  }

  protected includeCell(cell: Rectangle, box: Box): void {
    this.patch(cell, net);
    includeControlPoints(box, net.points, 0, net.rows * net.columns);
    net.release();
  }
}

/** The quotient rule, on the homogeneous point and derivatives that were last worked out. */
function divideByWeight(order: i32, out: SurfaceJet): void {
  const inverse = f64x2.splat(1 / weightAt(VALUE));
  dividePair(0, inverse, order, out);
  dividePair(PAIR_BYTES, inverse, order, out);
}

/** On x and y, or on z and the weight. */
function dividePair(pair: usize, inverse: v128, order: i32, out: SurfaceJet): void {
  const point = storePair(out.point, pair, f64x2.mul(v128.load(VALUE + pair), inverse));
  if (order === 0) return;
  const su = storePair(out.su, pair, f64x2.mul(less(v128.load(BY_U + pair), point, weightAt(BY_U)), inverse));
  const sv = storePair(out.sv, pair, f64x2.mul(less(v128.load(BY_V + pair), point, weightAt(BY_V)), inverse));
  if (order === 1) return;
  const uu = less(v128.load(BY_UU + pair), su, 2 * weightAt(BY_U));
  const uv = less(less(v128.load(BY_UV + pair), sv, weightAt(BY_U)), su, weightAt(BY_V));
  const vv = less(v128.load(BY_VV + pair), sv, 2 * weightAt(BY_V));
  storePair(out.suu, pair, f64x2.mul(less(uu, point, weightAt(BY_UU)), inverse));
  storePair(out.suv, pair, f64x2.mul(less(uv, point, weightAt(BY_UV)), inverse));
  storePair(out.svv, pair, f64x2.mul(less(vv, point, weightAt(BY_VV)), inverse));
}

function less(sum: v128, term: v128, factor: f64): v128 {
  return f64x2.sub(sum, f64x2.mul(term, f64x2.splat(factor)));
}

function storePair(vector: Vec3, pair: usize, values: v128): v128 {
  if (pair === 0) v128.store(changetype<usize>(vector), values);
  else vector.z = f64x2.extract_lane(values, 0);
  return values;
}
