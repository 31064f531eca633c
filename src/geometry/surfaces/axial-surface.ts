import type { Frame } from '../frame.js';
import { ANGULAR } from '../parameter-range.js';
import type { Direction } from '../surface.js';
import { KernelSurface } from './kernel-surface.js';

/** A cylinder, cone, sphere or torus: origin + radius(v) (cos u x + sin u y) + height(v) z. */
export abstract class AxialSurface extends KernelSurface {
  readonly u = ANGULAR;
  /** Whether the meridian is a line; otherwise it is a circle, and v an angle. */
  abstract readonly ruled: boolean;

  constructor(readonly frame: Frame) {
    super();
  }

  degree(direction: Direction): number {
    return direction === 'v' && this.ruled ? 1 : 2;
  }
}
