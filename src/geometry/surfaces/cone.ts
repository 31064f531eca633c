import { pointFromFrame, type Frame } from '../frame.js';
import type { Address } from '../kernel/exports.js';
import { kernel } from '../kernel/instance.js';
import { postFrame } from '../kernel/records.js';
import { UNBOUNDED } from '../parameter-range.js';
import type { Pole } from '../surface.js';
import { AxialSurface } from './axial-surface.js';

/** The radius is `radius` + v tan(semiAngle), where v is the height in mm. Both nappes belong to it. */
export class Cone extends AxialSurface {
  readonly v = UNBOUNDED;
  readonly ruled = true;
  readonly poles: readonly Pole[];
  /** The tangent of the semi-angle. */
  readonly slope: number;

  constructor(
    frame: Frame,
    readonly radius: number,
    readonly semiAngle: number,
  ) {
    super(frame);
    this.slope = Math.tan(semiAngle);
    const apex = -radius / this.slope;
    this.poles = this.slope === 0 ? [] : [{ fixed: 'v', at: apex, point: pointFromFrame(frame, [0, 0, apex]) }];
  }

  protected placeWithoutPoles(): Address {
    postFrame(this.frame);
    return kernel.newCone(this.radius, this.semiAngle, this.slope);
  }
}

/** A cone of semi-angle 0: `instanceof Cone` holds for it too. */
export class Cylinder extends Cone {
  constructor(frame: Frame, radius: number) {
    super(frame, radius, 0);
  }
}
