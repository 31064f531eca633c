import { borrow, giveBack, NO_NUMBERS, Numbers } from '../base/numbers';
import { combine, weightOf } from './control-points';
import { KnotVector, POINT_BYTES, POINT_SIZE } from './knot-vector';
import { SplineData } from './spline-data';

/** A grid of homogeneous control points: point (i, j), i along u, has index i columns + j. A curve has one column. */
export class ControlNet {
  rows: i32 = 0;
  columns: i32 = 0;
  points: Numbers = NO_NUMBERS;

  /** Borrows a list for the points that shape some spans of a spline. A curve has no `vKnots`. */
  select(spline: SplineData, firstU: i32, lastU: i32, firstV: i32, lastV: i32): ControlNet {
    const uKnots = spline.uKnots;
    const vKnots = spline.vKnots;
    const row = uKnots.firstControlPoint(firstU);
    const column = vKnots ? vKnots.firstControlPoint(firstV) : 0;
    this.rows = uKnots.firstControlPoint(lastU) - row + uKnots.degree + 1;
    this.columns = vKnots ? vKnots.firstControlPoint(lastV) - column + vKnots.degree + 1 : 1;
    this.points = borrow();
    for (let i = 0; i < this.rows; i++) {
      const start = POINT_SIZE * ((row + i) * spline.columns + column);
      this.points.append(spline.points, start, start + POINT_SIZE * this.columns);
    }
    return this;
  }

  release(): void {
    giveBack(this.points);
    this.points = NO_NUMBERS;
  }

  weightAt(row: i32, column: i32): f64 {
    return weightOf(this.points, row * this.columns + column);
  }

  /** Whether each weight is, to this share, a product of one for its row and one for its column. */
  hasProductWeights(rounding: f64): bool {
    for (let i = 1; i < this.rows; i++) {
      for (let j = 1; j < this.columns; j++) {
        const ratio = (this.weightAt(i, j) * this.weightAt(0, 0)) / (this.weightAt(i, 0) * this.weightAt(0, j));
        if (Math.abs(ratio - 1) > rounding) return false;
      }
    }
    return true;
  }

  /** How many polygons run in a direction. */
  lineCount(alongU: bool): i32 {
    return alongU ? this.columns : this.rows;
  }

  /** The index of point `i` of a polygon. */
  indexOn(alongU: bool, line: i32, i: i32): i32 {
    return alongU ? i * this.columns + line : line * this.columns + i;
  }

  /** Cuts the net to a stretch that starts in the first of its spans: each end is inserted as a knot degree times. */
  clampEnds(alongU: bool, vector: KnotVector, firstSpan: i32, from: f64, to: f64): void {
    const degree = vector.degree;
    const knots = vector.knots;
    const first = vector.firstControlPoint(firstSpan);
    const count = this.lineCount(!alongU);
    for (let round = 1; round <= degree && knots[first + 1] !== from; round++) {
      for (let i = 0; i <= degree - round; i++) {
        const lower = knots[first + i + round];
        this.blend(alongU, i, i, (from - lower) / (knots[first + 1 + i + degree] - lower));
      }
    }
    for (let round = 1; round <= degree && knots[first + count + degree - 1] !== to; round++) {
      for (let i = count - 1; i >= count - 1 - degree + round; i--) {
        const lower = Math.max(from, knots[first + i]);
        this.blend(alongU, i, i - 1, to > lower ? (to - lower) / (knots[first + i + degree + 1 - round] - lower) : 0);
      }
    }
  }

  /** In every polygon, sets one point to a place between point `low` and the next. */
  @inline
  private blend(alongU: bool, target: i32, low: i32, fraction: f64): void {
    const rowBytes = this.columns * POINT_BYTES;
    const stride = alongU ? rowBytes : POINT_BYTES;
    const lineStride = alongU ? POINT_BYTES : rowBytes;
    for (let line = 0, lines = this.lineCount(alongU); line < lines; line++) {
      const start = this.points.data + line * lineStride;
      combine(start + low * stride, 1 - fraction, start + (low + 1) * stride, fraction, start + target * stride);
    }
  }
}
