import { Undecidable } from '../../errors.js';
import { BSplineCurve } from '../curves/b-spline-curve.js';
import type { Address } from '../kernel/exports.js';
import { kernel, lastingList, takeList } from '../kernel/instance.js';
import { indexOfDirection, placeRange } from '../kernel/records.js';
import type { ParameterRange } from '../parameter-range.js';
import { type BezierPatch, type ControlPoints } from '../spline/control-points.js';
import type { KnotVector } from '../spline/knot-vector.js';
import type { Direction, Pole, Rectangle } from '../surface.js';
import { KernelSurface } from './kernel-surface.js';
import { examineSides } from './sides.js';

export class BSplineSurface extends KernelSurface {
  readonly u: ParameterRange;
  readonly v: ParameterRange;
  readonly poles: readonly Pole[];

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
    this.u = uKnots.range;
    this.v = vKnots.range;
    this.poles = [];
    ({ u: this.u, v: this.v, poles: this.poles } = examineSides(this, kernel.sizeOfNet(this.address)));
  }

  knots(direction: Direction): KnotVector {
    return direction === 'u' ? this.uKnots : this.vKnots;
  }

  degree(direction: Direction): number {
    return this.knots(direction).degree;
  }

  /** The Bezier form of a rectangle that lies within one patch. */
  patch({ u0, u1, v0, v1 }: Rectangle): BezierPatch {
    const points = takeList(kernel.patchOfSurface(this.address, u0, u1, v0, v1));
    return { uDegree: this.uKnots.degree, vDegree: this.vKnots.degree, points };
  }

  /** The curve along which one parameter runs while the other stays at `fixed`, as a spline of its own. */
  isoCurve(along: Direction, fixed: number): BSplineCurve {
    const points = takeList(kernel.isoPointsOfSurface(this.address, indexOfDirection(along), fixed));
    return new BSplineCurve(this.knots(along), points);
  }

  protected placeWithoutPoles(): Address {
    const { u, v, uKnots, vKnots, points } = this;
    return kernel.newBSplineSurface(placeRange(u), placeRange(v), uKnots.address, vKnots.address, lastingList(points));
  }
}
