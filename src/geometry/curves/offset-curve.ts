import type { Curve } from '../curve.js';
import type { Address } from '../kernel/exports.js';
import { kernel } from '../kernel/instance.js';
import { postVectors } from '../kernel/records.js';
import type { ParameterRange } from '../parameter-range.js';
import type { Vec3 } from '../vector.js';
import { KernelCurve } from './kernel-curve.js';

/** C + distance <reference x C'>, where <> makes a unit vector. For a 2D offset the reference is z. */
export class OffsetCurve extends KernelCurve {
  readonly range: ParameterRange;
  readonly degree: number;

  constructor(
    readonly basis: Curve,
    readonly distance: number,
    readonly reference: Vec3,
  ) {
    super();
    this.range = basis.range;
    this.degree = basis.degree + 1;
  }

  protected place(): Address {
    const basis = this.basis.address;
    postVectors(this.reference);
    return kernel.newOffsetCurve(basis, this.distance);
  }
}
