import { add, cross, dot, norm, normalize, readVector, scale, subtract, type Vec3 } from './vector.js';

/** The directions whose angle with `axis` has at least this cosine, which is positive. */
export interface DirectionCone {
  readonly axis: Vec3;
  readonly cosine: number;
}

const MAX_STEPS = 24;

/** The search ends when the cosine is this close to the best there is. */
const CONVERGED = 1e-9;

/**
 * The narrowest cone around unit vectors, given as x, y, z triples; nothing if they fill a half-space. Those from the
 * offset `reversedFrom` on are taken reversed, and any cone with a cosine of `enough` will do. The axis points to the
 * nearest point of their convex hull, which the method of Gilbert, Johnson and Keerthi finds.
 */
export function narrowestCone(
  units: readonly number[],
  reversedFrom: number = units.length,
  enough: number = 1,
): DirectionCone | undefined {
  const member = (at: number): Vec3 => scale(readVector(units, at), at < reversedFrom ? 1 : -1);
  if (units.length === 0) return { axis: [1, 0, 0], cosine: 1 };
  let best: DirectionCone | undefined;
  let support: Vec3[] = [];
  let nearest = meanDirection(units, reversedFrom);
  for (let step = 0; step < MAX_STEPS; step++) {
    const axis = normalize(nearest);
    const outlier = member(furthestFrom(axis, units, reversedFrom));
    const cosine = dot(axis, outlier);
    if (cosine > (best?.cosine ?? 0)) best = { axis, cosine };
    if (cosine >= enough || (step > 0 && cosine >= norm(nearest) - CONVERGED)) break;
    const next = nearestFace(outlier, support);
    // A step that gains nothing has closed the hull around the origin.
    if (step > 0 && norm(next.point) >= norm(nearest)) break;
    if (
      next.corners.length > 1 &&
      support.some((corner) => dot(corner, next.point) < dot(next.point, next.point) - CONVERGED)
    )
      break;
    support = next.corners;
    nearest = next.point;
  }
  return best;
}

function meanDirection(units: readonly number[], reversedFrom: number): Vec3 {
  let x = 0;
  let y = 0;
  let z = 0;
  for (let at = 0; at < units.length; at += 3) {
    const sign = at < reversedFrom ? 1 : -1;
    x += sign * units[at];
    y += sign * units[at + 1];
    z += sign * units[at + 2];
  }
  return [x, y, z];
}

function furthestFrom(axis: Vec3, units: readonly number[], reversedFrom: number): number {
  let least = Infinity;
  let furthest = 0;
  for (let at = 0; at < units.length; at += 3) {
    const along = axis[0] * units[at] + axis[1] * units[at + 1] + axis[2] * units[at + 2];
    const cosine = at < reversedFrom ? along : -along;
    if (cosine >= least) continue;
    least = cosine;
    furthest = at;
  }
  return furthest;
}

/** Of the corner, edges and triangles that a new unit vector makes with others, the one nearest to the origin. */
function nearestFace(added: Vec3, others: readonly Vec3[]): { point: Vec3; corners: Vec3[] } {
  let best = { point: added, corners: [added] };
  const offer = (point: Vec3 | undefined, corners: Vec3[]): void => {
    if (point && dot(point, point) < dot(best.point, best.point)) best = { point, corners };
  };
  others.forEach((first, i) => {
    offer(scale(add(added, first), 0.5), [added, first]);
    for (const second of others.slice(i + 1)) offer(footInTriangle(added, first, second), [added, first, second]);
  });
  return best;
}

/** The foot of the origin on the plane of a triangle, if it lies within the triangle. */
function footInTriangle(a: Vec3, b: Vec3, c: Vec3): Vec3 | undefined {
  const normal = normalize(cross(subtract(b, a), subtract(c, a)));
  const inside = dot(cross(a, b), normal) > 0 && dot(cross(b, c), normal) > 0 && dot(cross(c, a), normal) > 0;
  return inside ? scale(normal, dot(normal, a)) : undefined;
}
