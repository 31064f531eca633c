import type { Box } from '../box.js';
import type { Curve, Order, Side } from '../curve.js';
import type { Address } from '../kernel/exports.js';
import { kernel, residence } from '../kernel/instance.js';
import { collectBox, placeRange } from '../kernel/records.js';
import { Resident } from '../kernel/resident.js';
import type { ParameterRange } from '../parameter-range.js';
import type { Vec3 } from '../vector.js';

/** A rare kind of curve, which gives its own points and breaks. The kernel finds its boxes and nearest points from those. */
export abstract class HostCurve extends Resident implements Curve {
  abstract readonly range: ParameterRange;
  abstract readonly degree: number;

  abstract evaluate(t: number, order: Order, out: Float64Array, side?: Side): void;
  abstract breaks(from: number, to: number): number[];

  project(point: Vec3): number {
    return kernel.searchHostCurve(this.address, point[0], point[1], point[2], this.guess(point));
  }

  box(from: number, to: number): Box {
    kernel.sampleBoxOfHostCurve(this.address, from, to);
    return collectBox();
  }

  /** A parameter from which to seek the nearest point, if the curve is unbounded. */
  protected guess(_point: Vec3): number {
    return 0;
  }

  protected place(): Address {
    return kernel.newHostCurve(this.enrol(), placeRange(this.range), this.degree);
  }

  /** The number by which the kernel asks for it. */
  protected enrol(): number {
    return residence.curves.push(this) - 1;
  }
}
