import { Numbers } from '../base/numbers';
import { dot, norm, Vec3, vectorIn } from '../base/vector';

const MAX_STEPS = 24;

/** The search ends when the cosine is this close to the best there is. */
const CONVERGED: f64 = 1e-9;

/** The corners of the face of the convex hull that is nearest to the origin so far, and that nearest point. */
const support = [new Vec3(), new Vec3(), new Vec3()];
const nearest = new Vec3();

const direction = new Vec3();
const outlier = new Vec3();
const trial = new Vec3();
const next = new Vec3();
const side = new Vec3();

/** The directions whose angle with `axis` has at least this cosine, which is 0 if they fill a half-space. */
export class DirectionCone {
  readonly axis: Vec3 = new Vec3();
  cosine: f64 = 0;
  private supportCount: i32 = 0;
  /** Which corners of the support the next face keeps beside the outlier; -1 for none. */
  private firstKept: i32 = -1;
  private secondKept: i32 = -1;

  /**
   * Makes it the narrowest cone around two lists of unit vectors, the second taken `sign` times; though any with a
   * cosine of `enough` will do. The axis points to the nearest point of their convex hull, which the method of
   * Gilbert, Johnson and Keerthi finds.
   */
  fit(first: Numbers, second: Numbers, sign: f64, enough: f64): DirectionCone {
    this.axis.set(1, 0, 0);
    this.cosine = first.length + second.length === 0 ? 1 : 0;
    this.supportCount = 0;
    if (this.cosine === 1) return this;
    nearest.set(0, 0, 0);
    for (let i = 0; 3 * i < first.length; i++) nearest.addScaled(vectorIn(first, i), 1);
    for (let i = 0; 3 * i < second.length; i++) nearest.addScaled(vectorIn(second, i), sign);
    for (let step = 0; step < MAX_STEPS; step++) {
      direction.copy(nearest).normalize();
      const cosine = findOutlier(second, sign, findOutlier(first, 1, Infinity));
      if (cosine > this.cosine) {
        this.axis.copy(direction);
        this.cosine = cosine;
      }
      if (cosine >= enough || (step > 0 && cosine >= norm(nearest) - CONVERGED)) break;
      this.findNearestFace();
      // A step that gains nothing has closed the hull around the origin.
      if ((step > 0 && norm(next) >= norm(nearest)) || (this.firstKept >= 0 && this.hasCornerBefore(next))) break;
      this.takeNearestFace();
    }
    return this;
  }

  /** Of the corner, edges and triangles that the outlier makes with the support, the one nearest to the origin. */
  private findNearestFace(): void {
    next.copy(outlier);
    this.firstKept = this.secondKept = -1;
    for (let i = 0; i < this.supportCount; i++) {
      this.offer(trial.copy(outlier).addScaled(support[i], 1).scale(0.5), i, -1);
      for (let j = i + 1; j < this.supportCount; j++) {
        if (findFootInTriangle(outlier, support[i], support[j])) this.offer(trial, i, j);
      }
    }
  }

  private offer(point: Vec3, firstKept: i32, secondKept: i32): void {
    if (!(dot(point, point) < dot(next, next))) return;
    next.copy(point);
    this.firstKept = firstKept;
    this.secondKept = secondKept;
  }

  private hasCornerBefore(point: Vec3): bool {
    for (let i = 0; i < this.supportCount; i++) if (dot(support[i], point) < dot(point, point) - CONVERGED) return true;
    return false;
  }

  private takeNearestFace(): void {
    this.supportCount = 0;
    if (this.firstKept >= 0) support[this.supportCount++].copy(support[this.firstKept]);
    if (this.secondKept >= 0) support[this.supportCount++].copy(support[this.secondKept]);
    support[this.supportCount++].copy(outlier);
    nearest.copy(next);
  }
}

/** Lowers the least cosine with `direction` by the vectors of a list, and keeps the one that gives it in `outlier`. */
function findOutlier(units: Numbers, sign: f64, soFar: f64): f64 {
  let least = soFar;
  let furthest = -1;
  for (let i = 0; 3 * i < units.length; i++) {
    const cosine = sign * dot(direction, vectorIn(units, i));
    if (!(cosine < least)) continue;
    least = cosine;
    furthest = i;
  }
  if (furthest >= 0) outlier.copy(vectorIn(units, furthest)).scale(sign);
  return least;
}

/** Puts the foot of the origin on the plane of a triangle in `trial`, and says whether it lies within the triangle. */
function findFootInTriangle(a: Vec3, b: Vec3, c: Vec3): bool {
  const normal = trial.setCross(trial.setDifference(b, a), side.setDifference(c, a)).normalize();
  const inside =
    dot(side.setCross(a, b), normal) > 0 &&
    dot(side.setCross(b, c), normal) > 0 &&
    dot(side.setCross(c, a), normal) > 0;
  normal.scale(dot(normal, a));
  return inside;
}
