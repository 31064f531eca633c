import { narrowestCone, type DirectionCone } from '../../geometry/direction-cone.js';
import { SurfacePiece } from '../../geometry/pieces/surface-piece.js';
import { normalNet } from '../../geometry/spline/normal-net.js';
import { DIRECTIONS } from '../../geometry/surface.js';
import { BSplineSurface } from '../../geometry/surfaces/b-spline-surface.js';
import { angleBetween, cross, dot, hypot, norm, normalize, type Vec3 } from '../../geometry/vector.js';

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
    const hasNet = piece.surface instanceof BSplineSurface;
    this.cone = hasNet ? crossOfCones(piece.coneOfTangents('u'), piece.coneOfTangents('v')) : undefined;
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
    const { piece } = this;
    return !(piece.surface instanceof BSplineSurface) || DIRECTIONS.every((along) => piece.breaks(along).length === 2);
  }

  /** Unit vectors of which every normal is a positive combination. Finding them also narrows the cone. */
  private edges(): readonly number[] {
    if (this.knownEdges) return this.knownEdges;
    const { surface, rectangle } = this.piece;
    const area = (rectangle.u1 - rectangle.u0) * (rectangle.v1 - rectangle.v0);
    const hasNet = surface instanceof BSplineSurface;
    const vectors = hasNet ? normalNet(surface.patch(rectangle)) : this.piece.sampledNormals();
    const shortest = hasNet ? FAINT * this.shortest * area : this.shortest;
    const units: number[] = [];
    for (let at = 0; at < vectors.length; at += 3) {
      const length = hypot(vectors[at], vectors[at + 1], vectors[at + 2]);
      if (length > shortest) units.push(vectors[at] / length, vectors[at + 1] / length, vectors[at + 2] / length);
    }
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
function crossOfCones(first: DirectionCone | undefined, second: DirectionCone | undefined): NormalCone | undefined {
  if (!first || !second) return undefined;
  const [a, b] = [first, second].map(({ cosine }) => Math.sqrt(Math.max(0, 1 - cosine * cosine)));
  const across = cross(first.axis, second.axis);
  const sine = Math.sqrt(a * a + 2 * a * b * Math.abs(dot(first.axis, second.axis)) + b * b) / norm(across);
  return sine < 1 ? { axis: normalize(across), angle: Math.asin(sine) } : undefined;
}
