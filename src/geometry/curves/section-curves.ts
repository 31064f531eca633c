import type { Curve } from '../curve.js';
import type { Frame } from '../frame.js';
import type { Address } from '../kernel/exports.js';
import { kernel } from '../kernel/instance.js';
import { postFrame, postVectors } from '../kernel/records.js';
import type { ParameterRange } from '../parameter-range.js';
import type { Vec3 } from '../vector.js';
import { KernelCurve } from './kernel-curve.js';

/** The shadow of a curve along a unit direction, on the plane through the origin: the section of its extrusion. */
export class FlattenedCurve extends KernelCurve {
  readonly range: ParameterRange;
  readonly degree: number;

  constructor(
    readonly basis: Curve,
    readonly direction: Vec3,
  ) {
    super();
    this.range = basis.range;
    this.degree = basis.degree;
  }

  protected place(): Address {
    const basis = this.basis.address;
    postVectors(this.direction);
    return kernel.newFlattenedCurve(basis);
  }
}

/** A curve as (distance from the frame's z axis, 0, height along it): the section of its revolution. */
export class MeridianCurve extends KernelCurve {
  readonly range: ParameterRange;
  readonly degree: number;

  constructor(
    readonly basis: Curve,
    readonly frame: Frame,
  ) {
    super();
    this.range = basis.range;
    this.degree = basis.degree + 1;
  }

  protected place(): Address {
    const basis = this.basis.address;
    postFrame(this.frame);
    return kernel.newMeridianCurve(basis);
  }
}
