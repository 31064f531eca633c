import type { Address } from '../kernel/exports.js';
import { kernel } from '../kernel/instance.js';
import { indexOfDirection } from '../kernel/records.js';
import type { ParameterRange } from '../parameter-range.js';
import type { Direction, Surface } from '../surface.js';
import { KernelCurve } from './kernel-curve.js';

/** The curve of a surface along which one parameter runs while the other stays at `fixed`. */
export class IsoCurve extends KernelCurve {
  readonly range: ParameterRange;
  readonly degree: number;

  constructor(
    readonly surface: Surface,
    readonly along: Direction,
    readonly fixed: number,
  ) {
    super();
    this.range = surface[along];
    this.degree = surface.degree(along);
  }

  protected place(): Address {
    return kernel.newIsoCurve(this.surface.address, indexOfDirection(this.along), this.fixed);
  }
}
