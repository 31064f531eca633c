import { Undecidable } from '../../errors.js';
import type { Box } from '../box.js';
import { CURVE_FIRST, CURVE_SECOND, type Order, type Side } from '../curve.js';
import { breaksBetween, turnOffset, type ParameterRange } from '../parameter-range.js';
import {
  boxOfControlPoints,
  isRational,
  toHomogeneous,
  type BezierPiece,
  type ControlPoints,
} from '../spline/control-points.js';
import { BASIS_STRIDE, KnotVector } from '../spline/knot-vector.js';
import { decomposeIntoBezierPieces } from '../spline/verb.js';
import type { Vec3 } from '../vector.js';
import { rangeByClosure } from './closure.js';
import { FreeFormCurve } from './free-form-curve.js';

const basis = new Float64Array(3 * BASIS_STRIDE);
const weight = new Float64Array(3);

export class BSplineCurve extends FreeFormCurve {
  readonly range: ParameterRange;
  readonly degree: number;
  readonly rational: boolean;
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
    this.degree = knots.degree;
    this.rational = isRational(points);
    this.range = knots.range;
    this.range = rangeByClosure(this);
  }

  evaluate(parameter: number, order: Order, out: Float64Array, side?: Side): void {
    const { knots, points, degree } = this;
    const t = parameter - turnOffset(this.range, parameter, side ?? 0);
    const span = knots.spanAt(t, side ?? 0);
    knots.basis(span, t, order, basis);
    const first = 4 * knots.firstControlPoints[span];
    for (let level = 0; level <= order; level++) {
      let x = 0;
      let y = 0;
      let z = 0;
      let w = 0;
      for (let i = 0, at = first; i <= degree; i++, at += 4) {
        const factor = basis[level * BASIS_STRIDE + i];
        x += factor * points[at];
        y += factor * points[at + 1];
        z += factor * points[at + 2];
        w += factor * points[at + 3];
      }
      out[3 * level] = x;
      out[3 * level + 1] = y;
      out[3 * level + 2] = z;
      weight[level] = w;
    }
    if (this.rational) applyQuotientRule(order, out);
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

  protected override boxOfPiece(from: number, to: number): Box {
    return boxOfControlPoints(this.piece(from, to).points);
  }
}

function applyQuotientRule(order: Order, out: Float64Array): void {
  const inverse = 1 / weight[0];
  for (let k = 0; k < 3; k++) {
    out[k] *= inverse;
    if (order === 0) continue;
    out[CURVE_FIRST + k] = (out[CURVE_FIRST + k] - weight[1] * out[k]) * inverse;
    if (order === 1) continue;
    out[CURVE_SECOND + k] =
      (out[CURVE_SECOND + k] - 2 * weight[1] * out[CURVE_FIRST + k] - weight[2] * out[k]) * inverse;
  }
}

/** A polyline as a spline of degree 1. As in ISO 10303-42, point i has parameter i. */
export function polylineCurve(points: readonly Vec3[]): BSplineCurve {
  const knots = [0, ...points.keys(), points.length - 1];
  return new BSplineCurve(new KnotVector(1, knots), toHomogeneous(points.flat(), undefined));
}
