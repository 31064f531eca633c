import type { ArcPiece } from '../arcs/arc-piece.js';
import { boxesMeet } from '../box.js';
import { pointOnCurve } from '../curve.js';
import { descendOnCurve } from '../curve-projection.js';
import { Line } from '../curves/line.js';
import { distance, fractionAlongSegment, type Vec3 } from '../vector.js';
import { lowPoints } from './low-points.js';

/** Pairs of parameters at which two pieces are within `tolerance`: where they cross, pass or run together. */
export function approachesOfPieces(a: ArcPiece, b: ArcPiece, tolerance: number): [number, number][] {
  if (!boxesMeet(a.box(), b.box(), tolerance) || a.separationFrom(b) > tolerance) return [];
  const swapped = a.capsule.chord > b.capsule.chord;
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

export function projectOntoPiece({ curve, from, to, capsule }: ArcPiece, point: Vec3): number {
  const onChord = from + fractionAlongSegment(point, capsule.start, capsule.end) * (to - from);
  return curve instanceof Line ? onChord : descendOnCurve(curve, point, onChord, from, to);
}
