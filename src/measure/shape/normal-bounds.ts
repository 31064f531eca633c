import { narrowestCone } from '../../geometry/direction-cone.js';
import { pushUnit } from '../../geometry/pieces/surface-hull.js';
import { SurfacePiece } from '../../geometry/pieces/surface-piece.js';
import { normalNet } from '../../geometry/spline/normal-net.js';
import { subNet } from '../../geometry/spline/sub-net.js';
import { BSplineSurface } from '../../geometry/surfaces/b-spline-surface.js';
import { angleBetween, cross, dot, norm, normalize, type Vec3 } from '../../geometry/vector.js';

/** Normals that are square to each other but for this much, in radians, do not count as opposed. */
export const SQUARE = 1e-7;

/** What is known of the directions of Su x Sv on a piece. */
export class NormalBounds {
  private cone: NormalCone | undefined;
  private knownEdges: readonly number[] | undefined = undefined;

  /** Normals shorter than `shortest` are left out. */
  constructor(
    private readonly piece: SurfacePiece,
    private readonly shortest: number,
  ) {
    const { tangents, vFrom, normals } = piece.hull;
    this.cone = normals ? undefined : crossOfCones(tangents.slice(0, vFrom), tangents.slice(vFrom));
  }

  /** As `agreesWith`, from the cones that are at hand. */
  plainlyAgreesWith(other: NormalBounds): boolean {
    return conesAgree(this.cone, other.cone);
  }

  /** Whether no normal here is more than a right angle from one there, by the nets of the normals themselves. */
  agreesWith(other: NormalBounds): boolean {
    for (const bounds of [this, other])
      if (!(bounds.cone && bounds.cone.angle < NARROW) && bounds.hasEdges()) bounds.edges();
    if (conesAgree(this.cone, other.cone)) return true;
    if (!this.cone || !other.cone || !this.hasEdges() || !other.hasEdges()) return false;
    // Across a square crease the normals fan out along it, and no round cones will ever agree.
    const apart = angleBetween(this.cone.axis, other.cone.axis);
    if (Math.abs(apart - Math.PI / 2) > Math.min(NARROW, this.cone.angle + other.cone.angle + SQUARE)) return false;
    const first = this.edges();
    const second = other.edges();
    for (let i = 0; i < first.length; i += 3) {
      for (let j = 0; j < second.length; j += 3) {
        if (first[i] * second[j] + first[i + 1] * second[j + 1] + first[i + 2] * second[j + 2] < -SQUARE) return false;
      }
    }
    return true;
  }

  private hasEdges(): boolean {
    const { surface, hull } = this.piece;
    if (hull.normals) return true;
    return hull.rows === surface.degree('u') + 1 && hull.columns === surface.degree('v') + 1;
  }

  /** Unit vectors of which every normal is a positive combination. Finding them also narrows the cone. */
  private edges(): readonly number[] {
    if (this.knownEdges) return this.knownEdges;
    const { surface, rectangle, hull } = this.piece;
    const area = (rectangle.u1 - rectangle.u0) * (rectangle.v1 - rectangle.v0);
    const vectors = surface instanceof BSplineSurface ? normalNet(subNet(surface, rectangle)) : (hull.normals ?? []);
    const shortest = hull.normals ? this.shortest : FAINT * this.shortest * area;
    const units: number[] = [];
    for (let at = 0; at < vectors.length; at += 3)
      pushUnit(units, vectors[at], vectors[at + 1], vectors[at + 2], shortest);
    const cone = narrowestCone(units);
    const angle = cone ? Math.acos(Math.min(1, cone.cosine)) : Infinity;
    if (cone && angle < (this.cone?.angle ?? Infinity)) this.cone = { axis: cone.axis, angle };
    return (this.knownEdges = units);
  }
}

interface NormalCone {
  readonly axis: Vec3;
  readonly angle: number;
}

/** A cone of a smaller half-angle, in radians, is not worth narrowing. */
const NARROW = 0.4;

function conesAgree(first: NormalCone | undefined, second: NormalCone | undefined): boolean {
  return !!first && !!second && angleBetween(first.axis, second.axis) + first.angle + second.angle <= Math.PI / 2;
}

/** A coefficient below this share of the shortest normal that counts can hardly turn one. */
const FAINT = 0.1;

/** A cone around the cross products of the vectors of two others, after Sederberg and Meyers. */
function crossOfCones(inU: readonly number[], inV: readonly number[]): NormalCone | undefined {
  const first = narrowestCone(inU);
  const second = narrowestCone(inV);
  if (!first || !second) return undefined;
  const [a, b] = [first, second].map(({ cosine }) => Math.sqrt(Math.max(0, 1 - cosine * cosine)));
  const across = cross(first.axis, second.axis);
  const sine = Math.sqrt(a * a + 2 * a * b * Math.abs(dot(first.axis, second.axis)) + b * b) / norm(across);
  return sine < 1 ? { axis: normalize(across), angle: Math.asin(sine) } : undefined;
}
