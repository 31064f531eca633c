import type { Frame } from '../frame.js';
import type { Address } from '../kernel/exports.js';
import { kernel } from '../kernel/instance.js';
import { postFrame } from '../kernel/records.js';
import { UNBOUNDED } from '../parameter-range.js';
import type { Pole } from '../surface.js';
import { KernelSurface } from './kernel-surface.js';

const NO_POLES: readonly Pole[] = [];

/** origin + u x + v y, with u and v in mm. */
export class Plane extends KernelSurface {
  readonly u = UNBOUNDED;
  readonly v = UNBOUNDED;
  readonly poles = NO_POLES;

  constructor(readonly frame: Frame) {
    super();
  }

  degree(): number {
    return 1;
  }

  protected placeWithoutPoles(): Address {
    postFrame(this.frame);
    return kernel.newPlane();
  }
}
