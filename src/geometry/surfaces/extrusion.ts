import type { Curve } from '../curve.js';
import { FlattenedCurve } from '../curves/section-curves.js';
import type { Address } from '../kernel/exports.js';
import { kernel } from '../kernel/instance.js';
import { UNBOUNDED, type ParameterRange } from '../parameter-range.js';
import type { Direction, Pole } from '../surface.js';
import type { Vec3 } from '../vector.js';
import { KernelSurface } from './kernel-surface.js';

/** profile(u) + v direction. The direction has unit length, so v is in mm. */
export class Extrusion extends KernelSurface {
  readonly u: ParameterRange;
  readonly v = UNBOUNDED;
  readonly poles: readonly Pole[] = [];
  /** The profile as seen along the direction. */
  readonly section: Curve;

  constructor(
    readonly profile: Curve,
    readonly direction: Vec3,
  ) {
    super();
    this.u = profile.range;
    this.section = new FlattenedCurve(profile, direction);
  }

  degree(direction: Direction): number {
    return direction === 'u' ? this.profile.degree : 1;
  }

  protected placeWithoutPoles(): Address {
    return kernel.newExtrusion(this.section.address);
  }
}
