import { Numbers } from '../base/numbers';
import { KnotVector } from './knot-vector';

/** The knots and the homogeneous control points of a spline, row by row along u. A curve has no `vKnots`. */
export class SplineData {
  readonly columns: i32;

  constructor(
    readonly points: Numbers,
    readonly uKnots: KnotVector,
    readonly vKnots: KnotVector | null,
  ) {
    this.columns = vKnots ? vKnots.controlPointCount : 1;
  }

  /** The index of the first control point that shapes a piece. */
  firstControlPoint(uSpan: i32, vSpan: i32): i32 {
    const vKnots = this.vKnots;
    return this.uKnots.firstControlPoint(uSpan) * this.columns + (vKnots ? vKnots.firstControlPoint(vSpan) : 0);
  }
}
