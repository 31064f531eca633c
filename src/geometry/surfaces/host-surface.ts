import type { Box } from '../box.js';
import type { Order, Side } from '../curve.js';
import type { Address } from '../kernel/exports.js';
import { kernel, residence } from '../kernel/instance.js';
import { collectFoot, placeRange } from '../kernel/records.js';
import type { ParameterRange } from '../parameter-range.js';
import type { Direction, Foot, Rectangle, Surface } from '../surface.js';
import type { Vec3 } from '../vector.js';
import { ResidentSurface } from './kernel-surface.js';

/** A rare kind of surface, which gives its own points, breaks and boxes. The kernel finds its nearest points from those. */
export abstract class HostSurface extends ResidentSurface implements Surface {
  abstract readonly u: ParameterRange;
  abstract readonly v: ParameterRange;

  abstract degree(direction: Direction): number;
  abstract evaluate(u: number, v: number, order: Order, out: Float64Array, uSide?: Side, vSide?: Side): void;
  abstract breaks(direction: Direction, from: number, to: number): number[];
  abstract box(rectangle: Rectangle): Box;

  normalSign(_v: number): 1 | -1 {
    return 1;
  }

  /** An unbounded surface must override this. */
  project(point: Vec3): Foot {
    kernel.searchHostSurface(this.address, point[0], point[1], point[2]);
    return collectFoot();
  }

  projectFrom(point: Vec3, u: number, v: number): Foot {
    kernel.descendHostSurface(this.address, point[0], point[1], point[2], u, v);
    return collectFoot();
  }

  protected placeWithoutPoles(): Address {
    const id = residence.surfaces.push(this) - 1;
    return kernel.newHostSurface(id, placeRange(this.u), placeRange(this.v), this.degree('u'), this.degree('v'));
  }
}
