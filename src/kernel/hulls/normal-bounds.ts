import { borrow, giveBack, keep, NO_NUMBERS, Numbers } from '../base/numbers';
import { QUADRANT } from '../base/tolerances';
import { angleBetween, dot, norm, Vec3, vectorIn } from '../base/vector';
import { ControlNet } from '../spline/control-net';
import { BSplineSurface } from '../surfaces/b-spline-surface';
import { DirectionCone } from './direction-cone';
import { normalNet } from './normal-net';
import { pushUnit } from './surface-hull';
import { SurfacePiece } from './surface-piece';

/** Normals that are square to each other but for this much, in radians, do not count as opposed. */
export const SQUARE: f64 = 1e-7;

/** A cone of a smaller half-angle, in radians, is not worth narrowing. */
const NARROW: f64 = 0.4;

/** A coefficient below this share of the shortest normal that counts can hardly turn one. */
const FAINT: f64 = 0.1;

const first = new DirectionCone();
const second = new DirectionCone();
const net = new ControlNet();
const vector = new Vec3();

/** What is known of the directions of Su x Sv on a piece. */
export class NormalBounds {
  /** A cone around them all; its half-angle is infinite while there is none. */
  private readonly axis: Vec3 = new Vec3();
  private angle: f64 = Infinity;
  private knownEdges: Numbers | null = null;

  /** Normals shorter than `shortest` are left out. */
  constructor(
    private readonly piece: SurfacePiece,
    private readonly shortest: f64,
  ) {
    if (!piece.isSampled) this.crossCones();
  }

  /** As `agreesWith`, from the cones that are at hand. */
  plainlyAgreesWith(other: NormalBounds): bool {
    return this.angle + other.angle + angleBetween(this.axis, other.axis) <= QUADRANT;
  }

  /** Whether no normal here is more than a right angle from one there, by the nets of the normals themselves. */
  agreesWith(other: NormalBounds): bool {
    if (!(this.angle < NARROW) && this.hasEdges) this.edges();
    if (!(other.angle < NARROW) && other.hasEdges) other.edges();
    if (this.plainlyAgreesWith(other)) return true;
    if (!isFinite(this.angle + other.angle) || !this.hasEdges || !other.hasEdges) return false;
    // Across a square crease the normals fan out along it, and no round cones will ever agree.
    const offSquare = Math.abs(angleBetween(this.axis, other.axis) - QUADRANT);
    if (offSquare > Math.min(NARROW, this.angle + other.angle + SQUARE)) return false;
    const own = this.edges();
    const others = other.edges();
    for (let i = 0; 3 * i < own.length; i++) {
      for (let j = 0; 3 * j < others.length; j++)
        if (dot(vectorIn(own, i), vectorIn(others, j)) < -SQUARE) return false;
    }
    return true;
  }

  private get hasEdges(): bool {
    const piece = this.piece;
    return piece.isSampled || (piece.rows === piece.surface.uDegree + 1 && piece.columns === piece.surface.vDegree + 1);
  }

  /** A cone around the cross products of the vectors of two others, after Sederberg and Meyers. */
  private crossCones(): void {
    const a = sineOf(first.fit(this.piece.inU, NO_NUMBERS, 1, 1));
    const b = sineOf(second.fit(this.piece.inV, NO_NUMBERS, 1, 1));
    const spread = Math.sqrt(a * a + 2 * a * b * Math.abs(dot(first.axis, second.axis)) + b * b);
    const sine = spread / norm(this.axis.setCross(first.axis, second.axis));
    this.axis.normalize();
    if (sine < 1) this.angle = Math.asin(sine);
  }

  /** Unit vectors of which every normal is a positive combination. Finding them also narrows the cone. */
  private edges(): Numbers {
    const known = this.knownEdges;
    if (known) return known;
    const piece = this.piece;
    const vectors = piece.isSampled ? borrow().append(piece.normals) : this.netOfNormals();
    const shortest = piece.isSampled ? this.shortest : FAINT * this.shortest * piece.rectangle.area;
    const units = borrow();
    for (let i = 0; 3 * i < vectors.length; i++) pushUnit(units, vector.copy(vectorIn(vectors, i)), shortest);
    giveBack(vectors);
    const angle = first.fit(units, NO_NUMBERS, 1, 1).cosine > 0 ? Math.acos(Math.min(1, first.cosine)) : Infinity;
    if (angle < this.angle) {
      this.axis.copy(first.axis);
      this.angle = angle;
    }
    this.knownEdges = keep(units);
    return this.knownEdges as Numbers;
  }

  private netOfNormals(): Numbers {
    const vectors = normalNet((this.piece.surface as BSplineSurface).subNet(this.piece.rectangle, net));
    net.release();
    return vectors;
  }
}

function sineOf(cone: DirectionCone): f64 {
  return Math.sqrt(Math.max(0, 1 - cone.cosine * cone.cosine));
}
