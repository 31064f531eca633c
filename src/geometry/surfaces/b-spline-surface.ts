import { Undecidable } from '../../errors.js';
import { boxDiagonal, emptyBox, type Box } from '../box.js';
import type { Order, Side } from '../curve.js';
import { BSplineCurve } from '../curves/b-spline-curve.js';
import { breaksBetween, turnOffset, type ParameterRange } from '../parameter-range.js';
import {
  boxOfControlPoints,
  includeControlPoints,
  isRational,
  type BezierPatch,
  type ControlPoints,
} from '../spline/control-points.js';
import { JET, jets, POINT, WEIGHT } from '../spline/horner.js';
import { BASIS_STRIDE, type KnotVector } from '../spline/knot-vector.js';
import { PowerForms } from '../spline/power-forms.js';
import { SU, SUU, SUV, SV, SVV, type Direction, type Pole, type Rectangle } from '../surface.js';
import { FreeFormSurface } from './free-form-surface.js';
import { examineSides } from './sides.js';

const basis = new Float64Array(3 * BASIS_STRIDE);

export class BSplineSurface extends FreeFormSurface {
  readonly u: ParameterRange;
  readonly v: ParameterRange;
  readonly poles: readonly Pole[];
  readonly rational: boolean;
  private readonly forms: PowerForms;

  /** `points` come from `toHomogeneous`; point (i, j), i along u, has index i vKnots.controlPointCount + j. */
  constructor(
    readonly uKnots: KnotVector,
    readonly vKnots: KnotVector,
    readonly points: ControlPoints,
  ) {
    super();
    if (points.length !== 4 * uKnots.controlPointCount * vKnots.controlPointCount) {
      throw new Undecidable('the knots and control points of a spline do not fit together');
    }
    this.forms = new PowerForms(points, uKnots, vKnots);
    this.rational = isRational(points);
    this.u = uKnots.range;
    this.v = vKnots.range;
    this.poles = [];
    ({ u: this.u, v: this.v, poles: this.poles } = examineSides(this, boxDiagonal(boxOfControlPoints(points))));
  }

  knots(direction: Direction): KnotVector {
    return direction === 'u' ? this.uKnots : this.vKnots;
  }

  degree(direction: Direction): number {
    return this.knots(direction).degree;
  }

  evaluate(anyU: number, anyV: number, order: Order, out: Float64Array, uSide?: Side, vSide?: Side): void {
    const { uKnots, vKnots } = this;
    const u = anyU - turnOffset(this.u, anyU, uSide ?? 0);
    const v = anyV - turnOffset(this.v, anyV, vSide ?? 0);
    this.forms.evaluateSurface(uKnots.spanAt(u, uSide ?? 0), vKnots.spanAt(v, vSide ?? 0), u, v, order);
    divideByWeight(order, out);
  }

  breaks(direction: Direction, from: number, to: number): number[] {
    return breaksBetween(this.knots(direction).breaks, this[direction].period, from, to);
  }

  /** The Bezier form of a rectangle that lies within one patch. */
  patch(cell: Rectangle): BezierPatch {
    const { uKnots, vKnots } = this;
    const { uSpan, vSpan, uOffset, vOffset } = this.locate(cell);
    const rowSize = 4 * (vKnots.degree + 1);
    const points: number[] = [];
    for (let i = 0; i <= uKnots.degree; i++) {
      const at = 4 * (this.firstControlPoint(uSpan, vSpan) + i * vKnots.controlPointCount);
      for (let k = 0; k < rowSize; k++) points.push(this.points[at + k]);
      vKnots.toBezier(vSpan, cell.v0 - vOffset, cell.v1 - vOffset, points, i * rowSize, 4);
    }
    uKnots.toBezier(uSpan, cell.u0 - uOffset, cell.u1 - uOffset, points, 0, rowSize, rowSize);
    return { uDegree: uKnots.degree, vDegree: vKnots.degree, points };
  }

  /** The curve along which one parameter runs while the other stays at `fixed`, as a spline of its own. */
  isoCurve(along: Direction, fixed: number): BSplineCurve {
    const across = along === 'u' ? 'v' : 'u';
    const held = this.knots(across);
    const t = fixed - turnOffset(this[across], fixed, 0);
    const span = held.spanAt(t, 0);
    held.basis(span, t, 0, basis);
    const rowSize = 4 * this.vKnots.controlPointCount;
    const [alongStride, acrossStride] = along === 'u' ? [rowSize, 4] : [4, rowSize];
    const points: number[] = [];
    for (let i = 0; i < this.knots(along).controlPointCount; i++) {
      const first = i * alongStride + held.firstControlPoints[span] * acrossStride;
      for (let k = 0; k < 4; k++) {
        let sum = 0;
        for (let j = 0; j <= held.degree; j++) sum += basis[j] * this.points[first + j * acrossStride + k];
        points.push(this.rational || k < 3 ? sum : 1);
      }
    }
    return new BSplineCurve(this.knots(along), points);
  }

  protected override boxOfCell(cell: Rectangle): Box {
    return boxOfControlPoints(this.patch(cell).points);
  }

  protected override roughBoxOfCell(cell: Rectangle): Box {
    const { uSpan, vSpan } = this.locate(cell);
    const box = emptyBox();
    for (let i = 0; i <= this.uKnots.degree; i++) {
      const first = this.firstControlPoint(uSpan, vSpan) + i * this.vKnots.controlPointCount;
      includeControlPoints(box, this.points, first, this.vKnots.degree + 1);
    }
    return box;
  }

  private locate({ u0, u1, v0, v1 }: Rectangle): Record<'uSpan' | 'vSpan' | 'uOffset' | 'vOffset', number> {
    const uOffset = turnOffset(this.u, (u0 + u1) / 2, 0);
    const vOffset = turnOffset(this.v, (v0 + v1) / 2, 0);
    const uSpan = this.uKnots.spanAt((u0 + u1) / 2 - uOffset, 0);
    return { uSpan, vSpan: this.vKnots.spanAt((v0 + v1) / 2 - vOffset, 0), uOffset, vOffset };
  }

  private firstControlPoint(uSpan: number, vSpan: number): number {
    const { uKnots, vKnots } = this;
    return uKnots.firstControlPoints[uSpan] * vKnots.controlPointCount + vKnots.firstControlPoints[vSpan];
  }
}

/** Where the derivatives lie in `jets`. */
const BY_U = POINT;
const BY_V = JET;

/** The quotient rule, from the homogeneous point and its derivatives in `jets`. */
function divideByWeight(order: Order, out: Float64Array): void {
  const inverse = 1 / jets[WEIGHT];
  const wu = jets[BY_U + WEIGHT];
  const wv = jets[BY_V + WEIGHT];
  for (let k = 0; k < 3; k++) {
    const point = (out[k] = jets[k] * inverse);
    if (order === 0) continue;
    const su = (out[SU + k] = (jets[BY_U + k] - wu * point) * inverse);
    const sv = (out[SV + k] = (jets[BY_V + k] - wv * point) * inverse);
    if (order === 1) continue;
    out[SUU + k] = (jets[2 * BY_U + k] - 2 * wu * su - jets[2 * BY_U + WEIGHT] * point) * inverse;
    out[SUV + k] = (jets[BY_U + BY_V + k] - wu * sv - wv * su - jets[BY_U + BY_V + WEIGHT] * point) * inverse;
    out[SVV + k] = (jets[2 * BY_V + k] - 2 * wv * sv - jets[2 * BY_V + WEIGHT] * point) * inverse;
  }
}
