import { boxesMeet } from '../box.js';
import { pointOnCurve } from '../curve.js';
import { descendOnCurve } from '../curve-projection.js';
import { Line } from '../curves/line.js';
import { clamp } from '../parameter-range.js';
import { distance, dot, fractionAlongSegment, lerp, subtract, type Vec3 } from '../vector.js';
import type { ArcPiece } from './arc-piece.js';
import { lowPoints } from './low-points.js';

type Segment = readonly [Vec3, Vec3];

/** Pairs of parameters at which two pieces are within `tolerance`: where they cross, pass or run together. */
export function approachesOfPieces(a: ArcPiece, b: ArcPiece, tolerance: number): [number, number][] {
  if (!boxesMeet(a.box, b.box, tolerance)) return [];
  if (distance(...nearestOfSegments(a.ends, b.ends)) > tolerance + a.sag + b.sag) return [];
  const swapped = distance(...a.ends) > distance(...b.ends);
  const [short, long] = swapped ? [b, a] : [a, b];
  const gapAt = (t: number): number => {
    const point = pointOnCurve(short.curve, t);
    return distance(point, pointOnCurve(long.curve, projectOntoPiece(long, point)));
  };
  const steps = a.curve.degree + b.curve.degree;
  return lowPoints(gapAt, short.from, short.to, steps, tolerance).map((t) => {
    const foot = projectOntoPiece(long, pointOnCurve(short.curve, t));
    return swapped ? [foot, t] : [t, foot];
  });
}

export function projectOntoPiece({ curve, from, to, ends }: ArcPiece, point: Vec3): number {
  const onChord = from + fractionAlongSegment(point, ends[0], ends[1]) * (to - from);
  return curve instanceof Line ? onChord : descendOnCurve(curve, point, onChord, from, to);
}

function nearestOfSegments([a0, a1]: Segment, [b0, b1]: Segment): [Vec3, Vec3] {
  const a = subtract(a1, a0);
  const b = subtract(b1, b0);
  const between = subtract(b0, a0);
  const determinant = dot(a, a) * dot(b, b) - dot(a, b) ** 2;
  const onLines = determinant > 0 ? (dot(between, a) * dot(b, b) - dot(between, b) * dot(a, b)) / determinant : 0;
  const onB = lerp(b0, b1, fractionAlongSegment(lerp(a0, a1, clamp(onLines, 0, 1)), b0, b1));
  return [lerp(a0, a1, fractionAlongSegment(onB, a0, a1)), onB];
}
