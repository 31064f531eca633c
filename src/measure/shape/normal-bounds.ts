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
  private readonly cone: { axis: Vec3; angle: number } | undefined;
  private knownEdges: readonly number[] | undefined = undefined;

  /** Normals shorter than `shortest` are left out. */
  constructor(
    private readonly piece: SurfacePiece,
    private readonly shortest: number,
  ) {
    const { tangents, vFrom, normals } = piece.hull;
    this.cone = normals ? undefined : crossOfCones(tangents.slice(0, vFrom), tangents.slice(vFrom));
  }

  /** Whether no normal here is more than a right angle from one there. */
  agreesWith(other: NormalBounds): boolean {
    const [mine, theirs] = [this.cone, other.cone];
    if (mine && theirs && angleBetween(mine.axis, theirs.axis) + mine.angle + theirs.angle <= Math.PI / 2) return true;
    if (!this.hasEdges() || !other.hasEdges()) return false;
    const [first, second] = [this.edges(), other.edges()];
    for (let i = 0; i < first.length; i += 3) {
      for (let j = 0; j < second.length; j += 3) {
        if (first[i] * second[j] + first[i + 1] * second[j + 1] + first[i + 2] * second[j + 2] < -SQUARE) return false;
      }
    }
    return true;
  }

  private hasEdges(): boolean {
    const { surface, hull } = this.piece;
    if (hull.normals)
      return (
        hull.normals.length <= 3 * MAX_SAMPLES ||
        (this.piece.breaks('u').length === 2 && this.piece.breaks('v').length === 2)
      );
    return hull.rows === surface.degree('u') + 1 && hull.columns === surface.degree('v') + 1;
  }

  /** Unit vectors of which every normal is a positive combination. */
  private edges(): readonly number[] {
    if (this.knownEdges) return this.knownEdges;
    const { surface, rectangle, hull } = this.piece;
    const area = (rectangle.u1 - rectangle.u0) * (rectangle.v1 - rectangle.v0);
    const vectors = surface instanceof BSplineSurface ? normalNet(subNet(surface, rectangle)) : (hull.normals ?? []);
    const shortest = hull.normals ? this.shortest : FAINT * this.shortest * area;
    const units: number[] = [];
    for (let at = 0; at < vectors.length; at += 3)
      pushUnit(units, vectors[at], vectors[at + 1], vectors[at + 2], shortest);
    return (this.knownEdges = units);
  }
}

/** Beyond this many samples, halving a piece is cheaper than comparing them all. */
const MAX_SAMPLES = 400;

/** A coefficient below this share of the shortest normal that counts can hardly turn one. */
const FAINT = 0.1;

/** A cone around the cross products of the vectors of two others, after Sederberg and Meyers. */
function crossOfCones(inU: readonly number[], inV: readonly number[]): { axis: Vec3; angle: number } | undefined {
  const [first, second] = [narrowestCone(inU), narrowestCone(inV)];
  if (!first || !second) return undefined;
  const [a, b] = [first, second].map(({ cosine }) => Math.sqrt(Math.max(0, 1 - cosine * cosine)));
  const across = cross(first.axis, second.axis);
  const sine = Math.sqrt(a * a + 2 * a * b * Math.abs(dot(first.axis, second.axis)) + b * b) / norm(across);
  return sine < 1 ? { axis: normalize(across), angle: Math.asin(sine) } : undefined;
}
