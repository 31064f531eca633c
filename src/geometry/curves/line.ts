import type { Address } from '../kernel/exports.js';
import { kernel } from '../kernel/instance.js';
import { postVectors } from '../kernel/records.js';
import { UNBOUNDED } from '../parameter-range.js';
import type { Vec3 } from '../vector.js';
import { KernelCurve } from './kernel-curve.js';

/** origin + t direction. The direction has unit length, so t is in mm. */
export class Line extends KernelCurve {
  readonly range = UNBOUNDED;
  readonly degree = 1;

  constructor(
    readonly origin: Vec3,
    readonly direction: Vec3,
  ) {
    super();
  }

  protected place(): Address {
    postVectors(this.origin, this.direction);
    return kernel.newLine();
  }
}
