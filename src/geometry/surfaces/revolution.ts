import { CURVE_FIRST, CURVE_SECOND, pointOnCurve, wholeArc, type Curve } from '../curve.js';
import { MeridianCurve } from '../curves/section-curves.js';
import { frameFromAxes, type Frame } from '../frame.js';
import type { Address } from '../kernel/exports.js';
import { kernel } from '../kernel/instance.js';
import { ANGULAR, type ParameterRange } from '../parameter-range.js';
import { findRoot } from '../scalar-search.js';
import type { Direction, Pole } from '../surface.js';
import { COINCIDENCE } from '../tolerances.js';
import type { Vec3 } from '../vector.js';
import { KernelSurface } from './kernel-surface.js';

/** profile(v) turned by the angle u about an axis. */
export class Revolution extends KernelSurface {
  readonly u = ANGULAR;
  readonly v: ParameterRange;
  readonly poles: readonly Pole[];
  /** Its z is the axis; its x has no meaning. */
  readonly frame: Frame;
  /** The profile as (distance from the axis, 0, height). */
  readonly meridian: Curve;

  constructor(
    readonly profile: Curve,
    axisOrigin: Vec3,
    axisDirection: Vec3,
  ) {
    super();
    this.v = profile.range;
    this.frame = frameFromAxes(axisOrigin, axisDirection);
    this.meridian = new MeridianCurve(profile, this.frame);
    this.poles = placesOnAxis(this.meridian).map((at) => ({ fixed: 'v', at, point: pointOnCurve(profile, at) }));
  }

  degree(direction: Direction): number {
    return direction === 'u' ? 2 : this.profile.degree;
  }

  protected placeWithoutPoles(): Address {
    return kernel.newRevolution(this.meridian.address);
  }
}

/** Where an unbounded profile is searched for its crossing of the axis: a line's parameter is in mm. */
const UNBOUNDED_REACH = 1e7;

/** The rising parameters at which a meridian touches the axis: its ends, and the minima of its radius. */
function placesOnAxis(meridian: Curve): number[] {
  const { from, to } = wholeArc(meridian) ?? { from: -UNBOUNDED_REACH, to: UNBOUNDED_REACH };
  const result = new Float64Array(CURVE_SECOND + 3);
  const radiusTimesRate = (t: number): number => {
    meridian.evaluate(t, 1, result);
    return result[0] * result[CURVE_FIRST];
  };
  const breaks = meridian.breaks(from, to);
  const places = meridian.range.period > 0 ? breaks.slice(0, -1) : [...breaks];
  const onAxis = (t: number): boolean => pointOnCurve(meridian, t)[0] <= COINCIDENCE;
  for (let i = 1; i < breaks.length; i++) {
    const low = breaks[i - 1];
    const high = breaks[i];
    if (onAxis(low) || onAxis(high) || !(radiusTimesRate(low) < 0 && radiusTimesRate(high) > 0)) continue;
    places.push(findRoot(radiusTimesRate, low, high, Number.EPSILON));
  }
  return places.filter(onAxis).sort((a, b) => a - b);
}
