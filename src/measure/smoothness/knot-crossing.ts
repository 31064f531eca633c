import { CURVE_FIRST, CURVE_SECOND, type Side } from '../../geometry/curve.js';
import type { KnotVector } from '../../geometry/spline/knot-vector.js';
import { ACROSS, type Direction } from '../../geometry/surface.js';
import type { BSplineSurface } from '../../geometry/surfaces/b-spline-surface.js';
import { COINCIDENCE } from '../../geometry/tolerances.js';
import { hypot } from '../../geometry/vector.js';
import { widthBeside } from './curve-knots.js';

/** A homogeneous point with its first and second derivatives, and where these two start in it. */
const JET = 12;
const FIRST = 4;
const SECOND = 8;
const jet = new Float64Array(JET);

/** Beside a pole, a derivative below this share of the largest on the line has no direction to speak of. */
const FAINT = 1e-6;

/**
 * The curves that cross a knot line, on one side of it. Their derivatives there are splines along the line, which are
 * worked out once: that is several times cheaper than evaluating the surface at each place.
 */
export class KnotCrossing {
  /** The shortest first leg of a crossing curve's Bezier polygon, in mm, whose direction is trusted. */
  readonly shortestLeg: number;
  private readonly line: KnotVector;
  private readonly legPerDerivative: number;
  /** For each row of control points across the line. */
  private readonly jets: number[] = [];
  private readonly legs: number[] = [];

  constructor(
    surface: BSplineSurface,
    direction: Direction,
    position: number,
    side: Side,
    private readonly order: 1 | 2,
  ) {
    const knots = surface.knots(direction);
    const span = side < 0 ? position - 1 : position;
    const rowSize = 4 * surface.vKnots.controlPointCount;
    const [acrossStride, alongStride] = direction === 'u' ? [rowSize, 4] : [4, rowSize];
    this.line = surface.knots(ACROSS[direction]);
    this.legPerDerivative = widthBeside(knots, position, side) / knots.degree;
    const basis = knots.basis(span, knots.breaks[position], order);
    for (let row = 0; row < this.line.controlPointCount; row++) {
      const first = knots.firstControlPoints[span] * acrossStride + row * alongStride;
      for (let k = 0; k < JET; k++) {
        const level = k >> 2;
        let sum = 0;
        for (let i = 0; i <= knots.degree && level <= order; i++) {
          sum += basis[level * (knots.degree + 1) + i] * surface.points[first + i * acrossStride + (k & 3)];
        }
        this.jets.push((jet[k] = sum));
      }
      this.legs.push(this.legOfJet());
    }
    this.shortestLeg = this.legs.reduce((shortest, leg) => Math.max(shortest, FAINT * leg), COINCIDENCE);
  }

  /** Whether a row of control points is repeated here, so that even a simple knot can be a corner. */
  stopsSomewhere(): boolean {
    return this.legs.some((leg) => leg <= this.shortestLeg);
  }

  /** Writes the derivatives of the curve that crosses at `t`, as `Curve.evaluate` does. False if they vanish. */
  evaluate(t: number, side: Side, out: Float64Array): boolean {
    const { line, jets } = this;
    const span = line.spanAt(t, side);
    const basis = line.basis(span, t, 0);
    const first = JET * line.firstControlPoints[span];
    for (let k = 0; k < 4 * (this.order + 1); k++) {
      let sum = 0;
      for (let i = 0; i <= line.degree; i++) sum += basis[i] * jets[first + JET * i + k];
      jet[k] = sum;
    }
    const inverse = 1 / jet[3];
    for (let k = 0; k < 3; k++) {
      const point = jet[k] * inverse;
      const derivative = (jet[FIRST + k] - jet[FIRST + 3] * point) * inverse;
      out[CURVE_FIRST + k] = derivative;
      out[CURVE_SECOND + k] = (jet[SECOND + k] - 2 * jet[FIRST + 3] * derivative - jet[SECOND + 3] * point) * inverse;
    }
    return this.legOfJet() > this.shortestLeg;
  }

  private legOfJet(): number {
    const rate = jet[FIRST + 3] / jet[3];
    const length = hypot(jet[FIRST] - rate * jet[0], jet[FIRST + 1] - rate * jet[1], jet[FIRST + 2] - rate * jet[2]);
    return (length / jet[3]) * this.legPerDerivative;
  }
}
