import { pointOnCurve, type Arc } from '../../geometry/curve.js';
import { distance, distanceToSegment, type Vec3 } from '../../geometry/vector.js';

/** In radians: a circle has at least 32 sides, however small. */
const TURN = 0.2;
const MAX_HALVINGS = 7;
/** Of a spline with more spans than this, some knots are passed over. */
const MOST_BREAKS = 256;

/** Points along an arc whose chords stay within about `deviation` of it. */
export function polylineOf({ curve, from, to }: Arc, deviation: number): Vec3[] {
  const breaks = curve.breaks(from, to);
  const stride = Math.ceil(breaks.length / MOST_BREAKS);
  const cuts = breaks.filter((_, at) => at % stride === 0 || at === breaks.length - 1);
  const points = [pointOnCurve(curve, from)];

  const extendTo = (t0: number, t1: number, end: Vec3, halvings: number): void => {
    const start = points[points.length - 1];
    const half = (t0 + t1) / 2;
    const middle = pointOnCurve(curve, half);
    // The middle of an S lies on its chord, so a second point is asked.
    const sag = Math.max(
      ...[middle, pointOnCurve(curve, (t0 + half) / 2)].map((point) => distanceToSegment(point, start, end)),
    );
    // An arc that turns through a small angle sags by an eighth of that angle times its chord.
    const bends = sag > deviation || (sag > deviation / 100 && 8 * sag > TURN * distance(start, end));
    if (!bends || halvings === MAX_HALVINGS) return void points.push(end);
    extendTo(t0, half, middle, halvings + 1);
    extendTo(half, t1, end, halvings + 1);
  };
  for (let at = 1; at < cuts.length; at++) extendTo(cuts[at - 1], cuts[at], pointOnCurve(curve, cuts[at], -1), 0);
  return points;
}
