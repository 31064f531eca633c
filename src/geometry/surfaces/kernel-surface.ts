import type { Box } from '../box.js';
import type { Order, Side } from '../curve.js';
import type { Address } from '../kernel/exports.js';
import { kernel, takeList } from '../kernel/instance.js';
import { collectBox, collectFoot, collectInto, indexOfDirection } from '../kernel/records.js';
import { Resident } from '../kernel/resident.js';
import type { ParameterRange } from '../parameter-range.js';
import {
  SU,
  SURFACE_RESULT_SIZE,
  SUU,
  type Direction,
  type Foot,
  type Pole,
  type Rectangle,
  type Surface,
} from '../surface.js';
import type { Vec3 } from '../vector.js';

/** How many numbers an evaluation of each order gives. */
const RESULT_SIZES = [SU, SUU, SURFACE_RESULT_SIZE];

/** A surface that the kernel knows with its poles. */
export abstract class ResidentSurface extends Resident {
  abstract readonly poles: readonly Pole[];

  protected abstract placeWithoutPoles(): Address;

  protected place(): Address {
    const address = this.placeWithoutPoles();
    for (const { fixed, at, point } of this.poles) {
      kernel.addPoleToSurface(address, indexOfDirection(fixed), at, point[0], point[1], point[2]);
    }
    return address;
  }
}

/** A surface whose mathematics is in the kernel. */
export abstract class KernelSurface extends ResidentSurface implements Surface {
  abstract readonly u: ParameterRange;
  abstract readonly v: ParameterRange;

  abstract degree(direction: Direction): number;

  normalSign(v: number): 1 | -1 {
    return kernel.normalSignOfSurface(this.address, v) < 0 ? -1 : 1;
  }

  evaluate(u: number, v: number, order: Order, out: Float64Array, uSide?: Side, vSide?: Side): void {
    kernel.evaluateSurface(this.address, u, v, order, uSide ?? 0, vSide ?? 0);
    collectInto(out, RESULT_SIZES[order]);
  }

  project(point: Vec3): Foot {
    kernel.projectOntoSurface(this.address, point[0], point[1], point[2]);
    return collectFoot();
  }

  projectFrom(point: Vec3, u: number, v: number): Foot {
    kernel.projectOntoSurfaceFrom(this.address, point[0], point[1], point[2], u, v);
    return collectFoot();
  }

  breaks(direction: Direction, from: number, to: number): number[] {
    return takeList(kernel.breaksOfSurface(this.address, indexOfDirection(direction), from, to));
  }

  box({ u0, u1, v0, v1 }: Rectangle): Box {
    kernel.boxOfSurface(this.address, u0, u1, v0, v1);
    return collectBox();
  }
}
