import { CURVE_FIRST, CURVE_RESULT_SIZE, type Arc } from './curve.js';
import { Circle } from './curves/ellipse.js';
import { Line } from './curves/line.js';
import { untrimmedArc } from './curves/trimmed-curve.js';
import { integrate } from './quadrature.js';
import { NEGLIGIBLE_DISTANCE } from './tolerances.js';
import { hypot } from './vector.js';

const result = new Float64Array(CURVE_RESULT_SIZE);
const RELATIVE_ACCURACY = 1e-7;

/** In mm, good to 1e-7 of itself, or to `accuracy` if that is finer. */
export function arcLength(arc: Arc, accuracy: number = Infinity): number {
  const { curve, from, to } = untrimmedArc(arc);
  if (curve instanceof Line) return to - from;
  if (curve instanceof Circle) return curve.radius * (to - from);
  const speed = (t: number): number => {
    curve.evaluate(t, 1, result);
    return hypot(result[CURVE_FIRST], result[CURVE_FIRST + 1], result[CURVE_FIRST + 2]);
  };
  const breaks = curve.breaks(from, to);
  const length = integrate(speed, breaks, { relative: RELATIVE_ACCURACY, absolute: NEGLIGIBLE_DISTANCE });
  if (accuracy >= RELATIVE_ACCURACY * length) return length;
  return integrate(speed, breaks, { relative: FINEST_RELATIVE_ACCURACY, absolute: accuracy });
}

/** Below this, rounding is all that an error estimate sees. */
const FINEST_RELATIVE_ACCURACY = 1e-13;
