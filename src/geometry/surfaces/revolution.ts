import { CURVE_FIRST, CURVE_SECOND, pointOnCurve, wholeArc, type Curve, type Order, type Side } from '../curve.js';
import { MeridianCurve } from '../curves/meridian-curve.js';
import { frameFromAxes, pointToFrame, vectorToFrame, writeLocalPoint, writeLocalVector, type Frame } from '../frame.js';
import { ANGULAR, evenBreaks, modulo, type ParameterRange } from '../parameter-range.js';
import { findRoot } from '../scalar-search.js';
import { LONGEST_ANGULAR_PIECE } from '../sinusoid.js';
import { SU, SUU, SUV, SV, SVV, type Direction, type Foot, type Pole } from '../surface.js';
import { COINCIDENCE, FULL_TURN } from '../tolerances.js';
import { distance, hypot, readVector, type Vec3 } from '../vector.js';
import { FreeFormSurface } from './free-form-surface.js';

/** profile(v) turned by the angle u about an axis. */
export class Revolution extends FreeFormSurface {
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

  evaluate(u: number, v: number, order: Order, out: Float64Array, _uSide?: Side, vSide?: Side): void {
    const { frame } = this;
    this.profile.evaluate(v, order, out, vSide);
    const cos = Math.cos(u);
    const sin = Math.sin(u);
    const turned = (a: Vec3): Vec3 => [a[0] * cos - a[1] * sin, a[0] * sin + a[1] * cos, a[2]];
    const point = turned(pointToFrame(frame, readVector(out, 0)));
    writeLocalPoint(frame, point[0], point[1], point[2], out);
    if (order === 0) return;
    const first = turned(vectorToFrame(frame, readVector(out, CURVE_FIRST)));
    if (order === 2) {
      const second = turned(vectorToFrame(frame, readVector(out, CURVE_SECOND)));
      writeLocalVector(frame, -point[0], -point[1], 0, out, SUU);
      writeLocalVector(frame, -first[1], first[0], 0, out, SUV);
      writeLocalVector(frame, second[0], second[1], second[2], out, SVV);
    }
    writeLocalVector(frame, -point[1], point[0], 0, out, SU);
    writeLocalVector(frame, first[0], first[1], first[2], out, SV);
  }

  override project(point: Vec3): Foot {
    const [x, y, z] = pointToFrame(this.frame, point);
    const inSection: Vec3 = [hypot(x, y), 0, z];
    const v = this.meridian.project(inSection);
    const [profileX, profileY] = pointToFrame(this.frame, pointOnCurve(this.profile, v));
    const u = modulo(Math.atan2(y, x) - Math.atan2(profileY, profileX), FULL_TURN);
    return { u, v, distance: distance(inSection, pointOnCurve(this.meridian, v)) };
  }

  breaks(direction: Direction, from: number, to: number): number[] {
    return direction === 'u' ? evenBreaks(from, to, LONGEST_ANGULAR_PIECE) : this.profile.breaks(from, to);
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
