import { borrow, giveBack, Numbers } from '../base/numbers';
import { clamp } from '../base/parameter-range';
import { distance, distanceToSegment, dot, hypot, norm, Vec3 } from '../base/vector';
import { Curve } from '../curves/curve';
import { Circle } from '../curves/ellipse';
import { ArcPiece } from './arc-piece';
import { ArcSet } from './arc-set';

/** A point on each of two arcs or chords, and how far apart they are. */
@unmanaged
export class Approach {
  first: f64 = NaN;
  second: f64 = NaN;
  distance: f64 = Infinity;
}

const u = new Vec3();
const v = new Vec3();
const w = new Vec3();
const normal = new Vec3();
const lever = new Vec3();
const chords = new Approach();

/** The nearest points of two chords, as fractions along them. The result holds until the next call. */
export function approachOfChords(a: ArcPiece, b: ArcPiece): Approach {
  u.setDifference(a.end, a.start);
  v.setDifference(b.end, b.start);
  w.setDifference(b.start, a.start);
  // Cross products keep their accuracy for nearly parallel chords, where uu vv - uv^2 cancels.
  const squared = dot(normal.setCross(u, v), normal);
  const uu = dot(u, u);
  const vv = dot(v, v);
  const uv = dot(u, v);
  const onLines: f64 = squared > 0 ? dot(lever.setCross(w, v), normal) / squared : 0.5;
  chords.second = vv > 0 ? clamp((clamp(onLines, 0, 1) * uv - dot(v, w)) / vv, 0, 1) : 0;
  chords.first = uu > 0 ? clamp((chords.second * uv + dot(u, w)) / uu, 0, 1) : 0;
  chords.distance = norm(w.addScaled(v, chords.second).addScaled(u, -chords.first));
  return chords;
}

/** No point of one piece is nearer than this to a point of the other. */
export function separation(a: ArcPiece, b: ArcPiece, betweenChords: f64 = approachOfChords(a, b).distance): f64 {
  const ofCapsules = Math.max(0, betweenChords - a.sag - b.sag);
  return Math.max(ofCapsules, Math.max(separationFromCircle(a.curve, b), separationFromCircle(b.curve, a)));
}

/**
 * A circle lies both on a sphere and in a plane, and a piece that keeps off either keeps off the circle. Unlike
 * capsules, this parts concentric and coaxial circles at once, however close they are. 0 for any other curve.
 */
function separationFromCircle(curve: Curve, piece: ArcPiece): f64 {
  if (!(curve instanceof Circle)) return 0;
  const frame = (curve as Circle).frame;
  const radius = (curve as Circle).radius;
  if (piece.curve instanceof Circle) {
    const other = piece.curve as Circle;
    const height = dot(w.setDifference(other.frame.origin, frame.origin), other.frame.z);
    const aside = norm(u.copy(w).reject(other.frame.z));
    const offSphere = Math.max(
      hypot(aside - other.radius, height) - radius,
      radius - hypot(aside + other.radius, height),
    );
    const swing = other.radius * hypot(dot(other.frame.x, frame.z), dot(other.frame.y, frame.z));
    return Math.max(offSphere, Math.abs(dot(w, frame.z)) - swing);
  }
  const outside = distanceToSegment(frame.origin, piece.start, piece.end) - radius;
  const inside = radius - Math.max(distance(frame.origin, piece.start), distance(frame.origin, piece.end));
  return Math.max(outside, inside) - piece.sag;
}

/** A borrowed list of the pairs of indices of pieces that may come within `reach` of each other, the lower first. */
export function nearPairs(set: ArcSet, reach: f64): Numbers {
  const pairs = borrow();
  const pieces = set.pieces;
  for (let first = 0; first < pieces.length - 1; first++) {
    const near = set.near(pieces[first].box, reach);
    for (let i = 0; i < near.length; i++) {
      const second = near.integerAt(i);
      if (second <= first || !(separation(pieces[first], pieces[second]) <= reach)) continue;
      pairs.push(first);
      pairs.push(second);
    }
    giveBack(near);
  }
  return pairs;
}
