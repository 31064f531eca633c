import { pointFromFrame, type Frame } from '../frame.js';
import { UNBOUNDED } from '../parameter-range.js';
import type { Pole } from '../surface.js';
import { AxialSurface, type MeridianFoot, type MeridianPoint } from './axial-surface.js';

/** The radius is `radius` + v tan(semiAngle), where v is the height in mm. Both nappes belong to it. */
export class Cone extends AxialSurface {
  readonly v = UNBOUNDED;
  readonly ruled = true;
  readonly poles: readonly Pole[];
  protected readonly crossesAxis: boolean;
  /** The tangent of the semi-angle. */
  readonly slope: number;

  constructor(
    frame: Frame,
    readonly radius: number,
    readonly semiAngle: number,
  ) {
    super(frame);
    this.slope = Math.tan(semiAngle);
    this.crossesAxis = this.slope !== 0 || radius < 0;
    const apex = -radius / this.slope;
    this.poles = this.slope === 0 ? [] : [{ fixed: 'v', at: apex, point: pointFromFrame(frame, [0, 0, apex]) }];
  }

  evaluateMeridian(v: number, out: MeridianPoint): void {
    out.radius = this.radius + v * this.slope;
    out.height = v;
    out.radiusRate = this.slope;
    out.heightRate = 1;
    out.radiusBend = 0;
    out.heightBend = 0;
  }

  protected projectOntoMeridian(radius: number, height: number): MeridianFoot {
    const { slope } = this;
    const outward = radius - this.radius;
    const secantSquared = 1 + slope * slope;
    const distance = Math.abs(outward - height * slope) / Math.sqrt(secantSquared);
    return { v: (height + outward * slope) / secantSquared, distance };
  }

  protected meridianMaximum(a: number, b: number, from: number, to: number): number {
    const rate = a * this.slope + b;
    return a * this.radius + rate * (rate > 0 ? to : from);
  }
}

/** A cone of semi-angle 0: `instanceof Cone` holds for it too. */
export class Cylinder extends Cone {
  constructor(frame: Frame, radius: number) {
    super(frame, radius, 0);
  }
}
