import { Undecidable } from '../../errors.js';
import type { Address } from '../kernel/exports.js';
import { kernel, lastingList, takeList } from '../kernel/instance.js';
import { placeRange } from '../kernel/records.js';
import type { ParameterRange } from '../parameter-range.js';
import { toHomogeneous, type BezierPiece, type ControlPoints } from '../spline/control-points.js';
import { KnotVector } from '../spline/knot-vector.js';
import { decomposeIntoBezierPieces } from '../spline/verb.js';
import type { Vec3 } from '../vector.js';
import { KernelCurve, rangeByClosure } from './kernel-curve.js';

export class BSplineCurve extends KernelCurve {
  readonly range: ParameterRange;
  readonly degree: number;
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
    this.range = knots.range;
    this.range = rangeByClosure(this);
  }

  /** The Bezier form of every span, worked out once. */
  pieces(): readonly BezierPiece[] {
    return (this.wholePieces ??= decomposeIntoBezierPieces(this.knots, this.points));
  }

  /** The Bezier form of a stretch that lies within one span. */
  piece(from: number, to: number): BezierPiece {
    return { from, to, points: takeList(kernel.pieceOfBSplineCurve(this.address, from, to)) };
  }

  protected place(): Address {
    return kernel.newBSplineCurve(placeRange(this.range), this.knots.address, lastingList(this.points));
  }
}

/** A polyline as a spline of degree 1. As in ISO 10303-42, point i has parameter i. */
export function polylineCurve(points: readonly Vec3[]): BSplineCurve {
  const knots = [0, ...points.keys(), points.length - 1];
  return new BSplineCurve(new KnotVector(1, knots), toHomogeneous(points.flat(), undefined));
}
