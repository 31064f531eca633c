import { arcLength } from '../../geometry/arc-length.js';
import { pointOnCurve, type Arc } from '../../geometry/curve.js';
import type { BSplineCurve } from '../../geometry/curves/b-spline-curve.js';
import { controlPoint } from '../../geometry/spline/control-points.js';
import { COINCIDENCE } from '../../geometry/tolerances.js';
import { distance } from '../../geometry/vector.js';

export interface ShortSpan {
  /** Its position among the spans, from 0. */
  readonly span: number;
  readonly length: number;
}

function spanLength(curve: BSplineCurve, span: number, accuracy: number | undefined): number {
  const { breaks } = curve.knots;
  return arcLength({ curve, from: breaks[span], to: breaks[span + 1] }, accuracy);
}

/** The spans that are no longer than `limit`. */
export function shortSpans(curve: BSplineCurve, limit: number, accuracy: number | undefined): ShortSpan[] {
  const { breaks, spanCount, degree } = curve.knots;
  const short: ShortSpan[] = [];
  let start = pointOnCurve(curve, breaks[0], 1);
  for (let span = 0; span < spanCount; span++) {
    if (span > 0 && curve.knots.multiplicity(span) > degree) start = pointOnCurve(curve, breaks[span], 1);
    const end = pointOnCurve(curve, breaks[span + 1], -1);
    const length = distance(start, end) > limit ? Infinity : spanLength(curve, span, accuracy);
    if (length <= limit) short.push({ span, length });
    start = end;
  }
  return short;
}

/** An irregular share of an arc, at which a closed one is well away from its start. */
const AWAY_FROM_START = 0.43;

/** The length of an arc, or nothing if a chord shows that it is longer than `limit`. */
export function lengthUpTo(arc: Arc, limit: number, accuracy: number | undefined): number | undefined {
  const { curve, from, to } = arc;
  const chord = distance(pointOnCurve(curve, from), pointOnCurve(curve, from + AWAY_FROM_START * (to - from)));
  return chord > limit ? undefined : arcLength(arc, accuracy);
}

/** A Bezier piece is no shorter than its chord, and no longer than its control polygon. */
function lengthBounds(curve: BSplineCurve, span: number): { least: number; most: number } {
  const { breaks, degree } = curve.knots;
  const { points } = curve.piece(breaks[span], breaks[span + 1]);
  let most = 0;
  for (let i = 0; i < degree; i++) most += distance(controlPoint(points, i), controlPoint(points, i + 1));
  return { least: Math.max(COINCIDENCE, distance(controlPoint(points, 0), controlPoint(points, degree))), most };
}

/**
 * At each inner knot, the length of the longer span beside it over that of the shorter; 1 where that is sure to be
 * below `floor`. A collapsed span counts as 1e-6 mm long.
 */
export function spanRatios(curve: BSplineCurve, floor: number, accuracy: number | undefined): number[] {
  const bounds = curve.knots.firstControlPoints.map((_, span) => lengthBounds(curve, span));
  return bounds.slice(1).map((after, span) => {
    const before = bounds[span];
    if (before.most < floor * after.least && after.most < floor * before.least) return 1;
    const lengths = [span, span + 1].map((at) => Math.max(COINCIDENCE, spanLength(curve, at, accuracy)));
    return Math.max(...lengths) / Math.min(...lengths);
  });
}
