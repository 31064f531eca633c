import { pointFromFrame, type Frame } from '../frame.js';
import type { Address } from '../kernel/exports.js';
import { kernel } from '../kernel/instance.js';
import { placeRange, postFrame } from '../kernel/records.js';
import { ANGULAR, openRange, type ParameterRange } from '../parameter-range.js';
import type { Pole } from '../surface.js';
import { FULL_TURN } from '../tolerances.js';
import { AxialSurface } from './axial-surface.js';

/** Of a torus whose tube crosses its axis: the outer apple, the inner lemon, or both. */
export type TorusSheet = 'outer' | 'inner' | 'whole';

/** Radii that agree to this share make a horn torus, whose hole has closed to a point. */
const HORN = 1e-9;

/** The radius is majorRadius + minorRadius cos v, the height minorRadius sin v. The major radius may be negative. */
export class Torus extends AxialSurface {
  readonly v: ParameterRange;
  readonly ruled = false;
  readonly poles: readonly Pole[];
  /** Whether the meridian passes to the far side of the axis, which gives the surface a second sheet. */
  private readonly crossesAxis: boolean;

  constructor(
    frame: Frame,
    readonly majorRadius: number,
    readonly minorRadius: number,
    sheet: TorusSheet = 'whole',
  ) {
    super(frame);
    const ratio = majorRadius / minorRadius;
    const horn = Math.abs(Math.abs(ratio) - 1) <= HORN;
    const crossing = Math.acos(horn ? -Math.sign(ratio) : -ratio);
    const outer = [-crossing, crossing];
    const inner = [crossing, FULL_TURN - crossing];
    const sheets = { outer, inner, whole: [-crossing, ...inner] };
    const onAxis = Number.isNaN(crossing) ? [] : horn ? (ratio > 0 ? outer : inner) : sheets[sheet];
    this.v = onAxis.length > 0 ? openRange(onAxis[0], onAxis[onAxis.length - 1]) : ANGULAR;
    this.poles = onAxis.map((at) => ({
      fixed: 'v',
      at,
      point: pointFromFrame(frame, [0, 0, minorRadius * Math.sin(at)]),
    }));
    this.crossesAxis = ratio < 0 || (ratio < 1 && sheet !== 'outer');
  }

  protected placeWithoutPoles(): Address {
    postFrame(this.frame);
    return kernel.newTorus(placeRange(this.v), this.majorRadius, this.minorRadius, this.crossesAxis);
  }
}

/** The outer sheet of a torus of major radius 0: `instanceof Torus` holds for it too. v is the latitude. */
export class Sphere extends Torus {
  constructor(
    frame: Frame,
    readonly radius: number,
  ) {
    super(frame, 0, radius, 'outer');
  }

  protected override placeWithoutPoles(): Address {
    postFrame(this.frame);
    return kernel.newSphere(placeRange(this.v), this.radius);
  }
}
