import { Box } from '../base/box';
import { giveBack } from '../base/numbers';
import { NEGLIGIBLE_DISTANCE, QUADRANT } from '../base/tolerances';
import { angleBetween, distance, distanceToSegment, heightOver, Vec3 } from '../base/vector';
import { BSplineCurve } from '../curves/b-spline-curve';
import { Arc, Curve } from '../curves/curve';
import { Circle, Ellipse } from '../curves/ellipse';
import { senseOnBasis, TrimmedCurve, untrimmedArc } from '../curves/host-curve';
import { Line } from '../curves/line';
import { sampleAt } from '../search/peak-search';
import { controlPoint } from '../spline/control-points';
import { POINT_SIZE } from '../spline/knot-vector';
import { IsoCurve } from '../surfaces/iso-curve';

/** How far a stretch of a curve can depart from its chord. */
@unmanaged
export class Straying {
  /** No point is further than this from the chord. */
  sag: f64 = 0;
  /** No tangent makes a larger angle than this, in radians, with the chord. */
  spread: f64 = 0;
}

/** Sampled departures are widened by this factor for what lies between the samples. */
const BETWEEN_SAMPLES: f64 = 1.5;

/** Samples are trusted once their tangents keep within this angle of the chord, in radians. */
const GENTLE_SPREAD: f64 = 0.5;

const straying = new Straying();
const chord = new Vec3();
const point = new Vec3();
const before = new Vec3();
const box = new Box();

function found(sag: f64, spread: f64): Straying {
  straying.sag = sag;
  straying.spread = spread;
  return straying;
}

/** The result holds until the next call. */
export function strayingOf(arc: Arc, start: Vec3, end: Vec3): Straying {
  const curve = arc.curve;
  if (curve instanceof Line || !(arc.to > arc.from)) return found(0, 0);
  chord.setDifference(end, start);
  if (curve instanceof Ellipse) return strayingOfEllipse(curve as Ellipse, arc.from, arc.to);
  if (curve instanceof BSplineCurve) return strayingOfSpline(curve as BSplineCurve, arc, start, end);
  const spline = curve instanceof IsoCurve ? (curve as IsoCurve).spline : null;
  if (spline) return strayingOfSpline(spline, arc, start, end);
  if (!(curve instanceof TrimmedCurve)) return sampledStraying(arc, start, end);
  const forward = senseOnBasis(curve) > 0;
  return strayingOf(untrimmedArc(arc), forward ? start : end, forward ? end : start);
}

function tiltAt(curve: Curve, t: f64, side: i32): f64 {
  return angleBetween(curve.derivativeAt(t, side, point), chord);
}

function strayingOfEllipse(curve: Ellipse, from: f64, to: f64): Straying {
  const half = (to - from) / 2;
  const sine = Math.sin(half / 2);
  const sag = Math.max(Math.abs(curve.semiAxis1), Math.abs(curve.semiAxis2)) * 2 * sine * sine;
  if (curve instanceof Circle) return found(sag, half);
  return found(sag, half > QUADRANT ? Math.PI : Math.max(tiltAt(curve, from, 0), tiltAt(curve, to, 0)));
}

function strayingOfSpline(curve: BSplineCurve, arc: Arc, start: Vec3, end: Vec3): Straying {
  const polygon = curve.controlPolygon(arc.from, arc.to);
  let sag: f64 = 0;
  let leastCosine: f64 = 1;
  chord.normalize();
  for (let index = 0; POINT_SIZE * index < polygon.length; index++) {
    sag = Math.max(sag, distanceToSegment(controlPoint(polygon, index, point), start, end));
    const leg: f64 = index > 0 ? distance(point, before) : 0;
    if (leg > NEGLIGIBLE_DISTANCE) leastCosine = Math.min(leastCosine, heightOver(point, before, chord) / leg);
    before.copy(point);
  }
  giveBack(polygon);
  return found(sag, Math.acos(Math.max(-1, leastCosine)));
}

function sampledStraying(arc: Arc, start: Vec3, end: Vec3): Straying {
  const breaks = arc.breaks();
  const steps = arc.curve.degree + 1;
  let spread: f64 = breaks.length === 2 ? 0 : Infinity;
  for (let i = 0; i <= steps && spread < GENTLE_SPREAD; i++) {
    spread = Math.max(spread, BETWEEN_SAMPLES * tiltAt(arc.curve, sampleAt(breaks, 1, i, steps), i === steps ? -1 : 1));
  }
  giveBack(breaks);
  const length = distance(start, end);
  if (spread < GENTLE_SPREAD && length > 0) return found((length / 2) * Math.tan(spread), spread);
  let sag: f64 = 0;
  arc.curve.box(arc.from, arc.to, box);
  for (let corner = 0; corner < 8; corner++)
    sag = Math.max(sag, distanceToSegment(box.corner(corner, point), start, end));
  return found(sag, Math.PI);
}
