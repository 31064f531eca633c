import type { Box } from '../box.js';
import type { Curve, Order, Side } from '../curve.js';
import { kernel, takeList } from '../kernel/instance.js';
import { collectBox, collectInto } from '../kernel/records.js';
import { Resident } from '../kernel/resident.js';
import { closedRange, type ParameterRange } from '../parameter-range.js';
import type { Vec3 } from '../vector.js';

/** A curve whose mathematics is in the kernel. */
export abstract class KernelCurve extends Resident implements Curve {
  abstract readonly range: ParameterRange;
  abstract readonly degree: number;

  evaluate(t: number, order: Order, out: Float64Array, side?: Side): void {
    kernel.evaluateCurve(this.address, t, order, side ?? 0);
    collectInto(out, 3 * (order + 1));
  }

  project(point: Vec3): number {
    return kernel.projectOntoCurve(this.address, point[0], point[1], point[2]);
  }

  breaks(from: number, to: number): number[] {
    return takeList(kernel.breaksOfCurve(this.address, from, to));
  }

  box(from: number, to: number): Box {
    kernel.boxOfCurve(this.address, from, to);
    return collectBox();
  }
}

/** The range of a curve that is so far taken as open, closed if its ends coincide and it does not just stay there. */
export function rangeByClosure({ address, range }: Curve): ParameterRange {
  return kernel.closeCurve(address) ? closedRange(range.start, range.end) : range;
}
