import { CURVE_RESULT_SIZE, type Side } from '../../geometry/curve.js';
import type { Address } from '../../geometry/kernel/exports.js';
import { kernel } from '../../geometry/kernel/instance.js';
import { collectInto, indexOfDirection } from '../../geometry/kernel/records.js';
import { Resident } from '../../geometry/kernel/resident.js';
import type { Direction } from '../../geometry/surface.js';
import type { BSplineSurface } from '../../geometry/surfaces/b-spline-surface.js';

/** The curves that cross a knot line, on one side of it. */
export class KnotCrossing extends Resident {
  /** The shortest first leg of a crossing curve's Bezier polygon, in mm, whose direction is trusted. */
  readonly shortestLeg: number;
  /** Whether a row of control points is repeated here, so that even a simple knot can be a corner. */
  readonly stopsSomewhere: boolean;

  constructor(
    private readonly surface: BSplineSurface,
    private readonly direction: Direction,
    private readonly position: number,
    private readonly side: Side,
    private readonly order: 1 | 2,
  ) {
    super();
    this.shortestLeg = kernel.shortestLegOfCrossing(this.address);
    this.stopsSomewhere = kernel.crossingStops(this.address) === 1;
  }

  /** Writes the derivatives of the curve that crosses at `t`, as `Curve.evaluate` does. False if they vanish. */
  evaluate(t: number, side: Side, out: Float64Array): boolean {
    const hasDirection = kernel.evaluateCrossing(this.address, t, side) === 1;
    collectInto(out, CURVE_RESULT_SIZE);
    return hasDirection;
  }

  protected place(): Address {
    const { surface, direction, position, side, order } = this;
    return kernel.newKnotCrossing(surface.address, indexOfDirection(direction), position, side, order);
  }
}
