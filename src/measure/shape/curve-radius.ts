import {
  CURVE_FIRST,
  CURVE_RESULT_SIZE,
  CURVE_SECOND,
  pointOnCurve,
  type Arc,
  type Curve,
  type Side,
} from '../../geometry/curve.js';
import { CompositeCurve } from '../../geometry/curves/composite-curve.js';
import { Ellipse } from '../../geometry/curves/ellipse.js';
import { Line } from '../../geometry/curves/line.js';
import { Hyperbola, Parabola } from '../../geometry/curves/open-conics.js';
import { TrimmedCurve } from '../../geometry/curves/trimmed-curve.js';
import { maximizePiecewise, type Peak } from '../../geometry/scalar-search.js';
import { COINCIDENCE, NEGLIGIBLE_DISTANCE } from '../../geometry/tolerances.js';
import { cross, norm, normalize, readVector, reject, subtract, type Vec3 } from '../../geometry/vector.js';
import { WorkBudget } from '../../geometry/work-budget.js';

export interface TightestBend {
  readonly t: number;
  readonly radius: number;
}

/** The place of least radius of curvature, each side of a break taken by itself. One above `limit` may be left out. */
export function tightestBend(arc: Arc, limit: number): TightestBend | undefined {
  const peak = greatestCurvature(arc, 1 / limit);
  return peak && peak.value > 0 ? { t: peak.t, radius: 1 / peak.value } : undefined;
}

function highest(peaks: readonly (Peak | undefined)[]): Peak | undefined {
  return peaks.reduce((best, peak) => (peak && (!best || peak.value > best.value) ? peak : best), undefined);
}

const QUADRANT = Math.PI / 2;

function greatestCurvature({ curve, from, to }: Arc, floor: number): Peak | undefined {
  if (curve instanceof Line || !(to > from)) return undefined;
  if (curve instanceof TrimmedCurve) {
    const [low, high] = curve.trim.basisStretch(from, to);
    const peak = greatestCurvature({ curve: curve.basis, from: low, to: high }, floor);
    return peak && { t: curve.trim.fromBasis(peak.t), value: peak.value };
  }
  if (curve instanceof CompositeCurve && from === curve.range.start && to === curve.range.end) {
    return highest(
      curve.segments.map((segment, link) => {
        const peak = greatestCurvature({ curve: segment, from: 0, to: segment.range.end }, floor);
        return peak && { t: curve.joints[link] + peak.t, value: peak.value };
      }),
    );
  }
  if (curve instanceof Ellipse || curve instanceof Parabola || curve instanceof Hyperbola) {
    const next = Math.ceil(from / QUADRANT) * QUADRANT;
    const vertices = curve instanceof Ellipse ? [next, next + QUADRANT] : [0];
    const places = [from, to, ...vertices.filter((t) => t > from && t < to)];
    return highest(places.map((t) => ({ t, value: curvatureAt(curve, t, 1, Infinity) })));
  }
  const breaks = curve.breaks(from, to);
  return highest(breaks.slice(1).map((end, i) => searchPiece({ curve, from: breaks[i], to: end }, floor)));
}

const result = new Float64Array(CURVE_RESULT_SIZE);

/** What an evaluation leaves of rounding, as a share of the coordinates. */
export const EVALUATION_NOISE = 1e-14;

/** The curvature that rounding cannot account for, within a piece of this width. */
function curvatureAt(curve: Curve, t: number, side: Side, width: number): number {
  curve.evaluate(t, 2, result, side);
  const first = readVector(result, CURVE_FIRST);
  const second = readVector(result, CURVE_SECOND);
  const speed = norm(first);
  const noise = (EVALUATION_NOISE * norm(readVector(result, 0)) * (norm(second) + speed / width)) / width;
  return Math.max(0, norm(cross(first, second)) - noise) / speed ** 3;
}

/** A stretch is halved while the derivative changes by more than this share of itself from one sample to the next. */
const ROUGH = 0.5;

/** A stretch that is still rough at this share of its piece holds a point where the curve stops. */
const FINEST_STRETCH = 1e-9;
const MAX_STRETCHES = 20_000;

/** What the samples of a smooth stretch show of |C''| / |C'|^2 is at least this share of its greatest curvature. */
const SEEN_SHARE = 0.25;

function searchPiece(piece: Arc, floor: number): Peak | undefined {
  const { curve } = piece;
  const width = piece.to - piece.from;
  const steps = curve.degree + 1;
  const budget = new WorkBudget(MAX_STRETCHES, 'its tightest bend');
  const suspects: number[][] = [];
  const stops: number[] = [];
  const divide = (from: number, to: number): void => {
    budget.spend();
    const step = (to - from) / steps;
    let rough = false;
    let bound = 0;
    for (let i = 0; i <= steps && !rough; i++) {
      curve.evaluate(from + i * step, 2, result, i < steps ? 1 : -1);
      const speed = norm(readVector(result, CURVE_FIRST));
      const change = norm(readVector(result, CURVE_SECOND));
      rough = change * step > ROUGH * speed;
      bound = Math.max(bound, change / (speed * speed));
    }
    if (!rough) {
      if (bound >= SEEN_SHARE * floor) suspects.push([from, to]);
    } else if (to - from < FINEST_STRETCH * width) {
      stops.push(from - piece.from < piece.to - to ? from : to);
    } else {
      divide(from, (from + to) / 2);
      divide((from + to) / 2, to);
    }
  };
  if (isStraight(piece)) return undefined;
  divide(piece.from, piece.to);
  const cusp = stops.find((t) => isCusp(piece, t));
  if (cusp !== undefined) return { t: cusp, value: Infinity };
  const awayFromStops = (t: number, side: Side): number =>
    stops.some((stop) => Math.abs(t - stop) < BESIDE_STOP * width) ? NaN : curvatureAt(curve, t, side, width);
  return highest(suspects.map((ends) => maximizePiecewise(awayFromStops, ends, { samples: 2 * steps + 1, floor })));
}

/** A piece that strays from a line by no more than this share of its length, and 1e-6 mm, only shows the file's rounding. */
const STRAIGHT = 1e-4;

/** Irregular, so that a wavy piece does not meet its chord at the first of them. */
const FIRST_PROBE = 0.37;

function isStraight({ curve, from, to }: Arc): boolean {
  const start = pointOnCurve(curve, from, 1);
  const offsetAt = (share: number): Vec3 => subtract(pointOnCurve(curve, from + share * (to - from), -1), start);
  const chord = offsetAt(1);
  const probe = offsetAt(FIRST_PROBE);
  const longer = norm(chord) > norm(probe) ? chord : probe;
  const onLine = (offset: Vec3): boolean =>
    norm(reject(offset, normalize(longer))) <=
    Math.min(COINCIDENCE, Math.max(STRAIGHT * norm(longer), NEGLIGIBLE_DISTANCE));
  const count = 2 * curve.degree;
  return (
    onLine(probe) &&
    onLine(chord) &&
    Array.from({ length: count }, (_, i) => (i + 0.5) / count).every((share) => onLine(offsetAt(share)))
  );
}

/** How near, as a share of its piece, a stop is approached. The curvature there stands for its limit. */
const BESIDE_STOP = 1e-4;

/** Towards a cusp the curvature grows at least as 1 / distance, so tenfold over the last tenth of the way. */
export const UNBOUNDED_GROWTH = 5;

function isCusp({ curve, from, to }: Arc, stop: number): boolean {
  const width = to - from;
  const step = (stop - from < to - stop ? 1 : -1) * BESIDE_STOP * width;
  const further = curvatureAt(curve, stop + 10 * step, 1, width);
  return further > 0 && curvatureAt(curve, stop + step, 1, width) > UNBOUNDED_GROWTH * further;
}
