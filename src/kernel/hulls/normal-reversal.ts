import { clamp } from '../base/parameter-range';
import { COINCIDENCE } from '../base/tolerances';
import { distance, dot, norm, Vec3 } from '../base/vector';
import { Uv } from '../surfaces/parameter-plane';
import { SurfaceJet } from '../surfaces/surface';
import { Finding, NearPairSearch } from './near-pair-search';
import { NormalBounds, SQUARE } from './normal-bounds';
import { Region } from './region';
import { SurfacePiece } from './surface-piece';

/** Pieces are not refined once their tangents swing by less than this, in radians, and they are this share of the reach. */
const FINEST_SWING: f64 = 2e-3;
const FINEST_PIECE: f64 = 0.1;

/** A probe keeps this share of a piece away from its sides, so that its normal is the same from every side. */
const INSET: f64 = 1e-6;

const jet = SurfaceJet.create();

/** A point of a piece. Its normal is zero where it has none that counts. */
class Probe {
  readonly at: Uv = new Uv();
  readonly point: Vec3 = new Vec3();
  readonly normal: Vec3 = new Vec3();

  opposes(other: Probe): bool {
    return dot(this.normal, other.normal) < -SQUARE;
  }
}

/** What the search keeps of a piece. */
class Normals {
  readonly corners: Probe[] = [];

  constructor(readonly bounds: NormalBounds) {}
}

const nearest = new Probe();
const otherNearest = new Probe();

/** Looks for two points within reach whose normals are more than a right angle apart. */
export class NormalReversalSearch extends NearPairSearch {
  private readonly known: Map<SurfacePiece, Normals> = new Map();

  /** A tangent below `shortestTangent` gives no normal, nor does a Su x Sv below `shortestNormal`. */
  constructor(
    region: Region,
    reach: f64,
    private readonly shortestTangent: f64,
    private readonly shortestNormal: f64,
  ) {
    super(region, reach, 'a reversal of its normal');
    this.leastSwing = FINEST_SWING;
    this.leastSwingLength = COINCIDENCE;
    this.leastLength = Math.max(COINCIDENCE, FINEST_PIECE * reach);
  }

  protected clears(a: SurfacePiece, b: SurfacePiece): bool {
    const own = this.normalsOf(a).bounds;
    const others = this.normalsOf(b).bounds;
    return own.plainlyAgreesWith(others) || (!this.cornersDisagree(a, b) && own.agreesWith(others));
  }

  protected examine(a: SurfacePiece, b: SurfacePiece): Finding {
    const own = this.cornersOf(a);
    const others = this.cornersOf(b);
    this.probe(a, this.first, nearest);
    this.probe(b, this.second, otherNearest);
    for (let i = -1; i < own.length; i++) {
      for (let j = -1; j < others.length; j++) {
        if (this.offends(i < 0 ? nearest : own[i], j < 0 ? otherNearest : others[j])) return Finding.Offence;
      }
    }
    return Finding.Open;
  }

  private offends(one: Probe, other: Probe): bool {
    if (!one.opposes(other) || !(distance(one.point, other.point) < this.reach)) return false;
    this.first.moveTo(one.at.u, one.at.v);
    this.second.moveTo(other.at.u, other.at.v);
    return true;
  }

  private cornersDisagree(a: SurfacePiece, b: SurfacePiece): bool {
    const own = this.cornersOf(a);
    const others = this.cornersOf(b);
    for (let i = 0; i < own.length; i++)
      for (let j = 0; j < others.length; j++) if (own[i].opposes(others[j])) return true;
    return false;
  }

  private normalsOf(piece: SurfacePiece): Normals {
    if (!this.known.has(piece)) this.known.set(piece, new Normals(new NormalBounds(piece, this.shortestNormal)));
    return this.known.get(piece);
  }

  private cornersOf(piece: SurfacePiece): Probe[] {
    const corners = this.normalsOf(piece).corners;
    const rectangle = piece.rectangle;
    for (let i = corners.length; i < 4; i++) {
      const corner = new Probe();
      corner.at.moveTo(i & 2 ? rectangle.u1 : rectangle.u0, i & 1 ? rectangle.v1 : rectangle.v0);
      corners.push(this.probe(piece, corner.at, corner));
    }
    return corners;
  }

  private probe(piece: SurfacePiece, at: Uv, out: Probe): Probe {
    const rectangle = piece.rectangle;
    out.at.moveTo(inset(at.u, rectangle.u0, rectangle.u1), inset(at.v, rectangle.v0, rectangle.v1));
    piece.surface.evaluate(out.at.u, out.at.v, 1, 0, 0, jet);
    out.point.copy(jet.point);
    const isFaint =
      norm(out.normal.setCross(jet.su, jet.sv)) < this.shortestNormal ||
      Math.min(norm(jet.su), norm(jet.sv)) < this.shortestTangent;
    out.normal.normalize().scale(isFaint || !this.region.covers(out.at) ? 0 : 1);
    return out;
  }
}

function inset(t: f64, low: f64, high: f64): f64 {
  return clamp(t, low + INSET * (high - low), low + (1 - INSET) * (high - low));
}
