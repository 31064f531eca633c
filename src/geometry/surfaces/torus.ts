import { pointFromFrame, type Frame } from '../frame.js';
import { ANGULAR, clamp, intoRange, nearestTurn, openRange, type ParameterRange } from '../parameter-range.js';
import { sinusoidMaximum } from '../sinusoid.js';
import type { Pole } from '../surface.js';
import { FULL_TURN } from '../tolerances.js';
import { hypot } from '../vector.js';
import { AxialSurface, type MeridianFoot, type MeridianPoint } from './axial-surface.js';

/** Of a torus whose tube crosses its axis: the outer apple, the inner lemon, or both. */
export type TorusSheet = 'outer' | 'inner' | 'whole';

/** Radii that agree to this share make a horn torus, whose hole has closed to a point. */
const HORN = 1e-9;

/** The radius is majorRadius + minorRadius cos v, the height minorRadius sin v. The major radius may be negative. */
export class Torus extends AxialSurface {
  readonly v: ParameterRange;
  readonly ruled = false;
  readonly poles: readonly Pole[];
  protected readonly crossesAxis: boolean;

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

  override normalSign(v: number): 1 | -1 {
    return this.majorRadius + this.minorRadius * Math.cos(v) < -HORN * this.minorRadius ? -1 : 1;
  }

  evaluateMeridian(v: number, out: MeridianPoint): void {
    const across = this.minorRadius * Math.cos(v);
    const along = this.minorRadius * Math.sin(v);
    out.radius = this.majorRadius + across;
    out.height = along;
    out.radiusRate = -along;
    out.heightRate = across;
    out.radiusBend = -across;
    out.heightBend = -along;
  }

  protected projectOntoMeridian(radius: number, height: number): MeridianFoot {
    const { minorRadius } = this;
    const { start, end, period } = this.v;
    const outward = radius - this.majorRadius;
    const angle = nearestTurn(Math.atan2(height, outward), (start + end) / 2, FULL_TURN);
    if (period > 0 || (angle >= start && angle <= end)) {
      return { v: intoRange(this.v, angle), distance: Math.abs(hypot(outward, height) - minorRadius) };
    }
    const v = clamp(angle, start, end);
    return { v, distance: hypot(outward - minorRadius * Math.cos(v), height - minorRadius * Math.sin(v)) };
  }

  protected meridianMaximum(a: number, b: number, from: number, to: number): number {
    return a * this.majorRadius + this.minorRadius * sinusoidMaximum(a, b, from, to);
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
}
