import { Circle } from '../curves/ellipse.js';
import { clamp } from '../parameter-range.js';
import { distance, distanceToSegment, dot, hypot, subtract } from '../vector.js';
import type { ArcPiece } from './arc-piece.js';

/** The nearest points of two chords, as fractions along them. */
export interface ChordApproach {
  readonly first: number;
  readonly second: number;
  readonly distance: number;
}

export function approachOfChords({ start: p, end: pEnd }: ArcPiece, { start: q, end: qEnd }: ArcPiece): ChordApproach {
  const ux = pEnd[0] - p[0];
  const uy = pEnd[1] - p[1];
  const uz = pEnd[2] - p[2];
  const vx = qEnd[0] - q[0];
  const vy = qEnd[1] - q[1];
  const vz = qEnd[2] - q[2];
  const wx = q[0] - p[0];
  const wy = q[1] - p[1];
  const wz = q[2] - p[2];
  // Cross products keep their accuracy for nearly parallel chords, where uu vv - uv^2 cancels.
  const nx = uy * vz - uz * vy;
  const ny = uz * vx - ux * vz;
  const nz = ux * vy - uy * vx;
  const nn = nx * nx + ny * ny + nz * nz;
  const uu = ux * ux + uy * uy + uz * uz;
  const vv = vx * vx + vy * vy + vz * vz;
  const uv = ux * vx + uy * vy + uz * vz;
  const onLines = nn > 0 ? ((wy * vz - wz * vy) * nx + (wz * vx - wx * vz) * ny + (wx * vy - wy * vx) * nz) / nn : 0.5;
  const second = vv > 0 ? clamp((clamp(onLines, 0, 1) * uv - (vx * wx + vy * wy + vz * wz)) / vv, 0, 1) : 0;
  const first = uu > 0 ? clamp((second * uv + (ux * wx + uy * wy + uz * wz)) / uu, 0, 1) : 0;
  const apart = hypot(wx + second * vx - first * ux, wy + second * vy - first * uy, wz + second * vz - first * uz);
  return { first, second, distance: apart };
}

/** No point of one piece is nearer than this to a point of the other. */
export function separation(a: ArcPiece, b: ArcPiece, chords: ChordApproach = approachOfChords(a, b)): number {
  const ofCapsules = chords.distance - a.sag - b.sag;
  const fromFirst = a.curve instanceof Circle ? separationFromCircle(a.curve, b) : 0;
  const fromSecond = b.curve instanceof Circle ? separationFromCircle(b.curve, a) : 0;
  return Math.max(ofCapsules, fromFirst, fromSecond, 0);
}

/**
 * A circle lies both on a sphere and in a plane, and a piece that keeps off either keeps off the circle. Unlike
 * capsules, this parts concentric and coaxial circles at once, however close they are.
 */
function separationFromCircle({ frame, radius }: Circle, { curve, start, end, sag }: ArcPiece): number {
  const { origin, z } = frame;
  if (curve instanceof Circle) {
    const offset = subtract(curve.frame.origin, origin);
    const height = dot(offset, curve.frame.z);
    const aside = distance(offset, [height * curve.frame.z[0], height * curve.frame.z[1], height * curve.frame.z[2]]);
    const offSphere = Math.max(
      hypot(aside - curve.radius, height) - radius,
      radius - hypot(aside + curve.radius, height),
    );
    const swing = curve.radius * hypot(dot(curve.frame.x, z), dot(curve.frame.y, z));
    return Math.max(offSphere, Math.abs(dot(offset, z)) - swing);
  }
  const outside = distanceToSegment(origin, start, end) - radius;
  const inside = radius - Math.max(distance(origin, start), distance(origin, end));
  return Math.max(outside, inside) - sag;
}
