import type { Frame } from '../frame.js';
import type { Address } from '../kernel/exports.js';
import { kernel } from '../kernel/instance.js';
import { postFrame } from '../kernel/records.js';
import { ANGULAR } from '../parameter-range.js';
import { KernelCurve } from './kernel-curve.js';

/** origin + semiAxis1 cos t x + semiAxis2 sin t y. Either axis may be the longer. */
export class Ellipse extends KernelCurve {
  readonly range = ANGULAR;
  readonly degree = 2;

  constructor(
    readonly frame: Frame,
    readonly semiAxis1: number,
    readonly semiAxis2: number,
  ) {
    super();
  }

  protected place(): Address {
    postFrame(this.frame);
    return kernel.newEllipse(this.semiAxis1, this.semiAxis2);
  }
}

/** An ellipse of equal axes: `instanceof Ellipse` holds for it too. */
export class Circle extends Ellipse {
  constructor(
    frame: Frame,
    readonly radius: number,
  ) {
    super(frame, radius, radius);
  }

  protected override place(): Address {
    postFrame(this.frame);
    return kernel.newCircle(this.radius);
  }
}
