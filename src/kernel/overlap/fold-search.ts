import { ArcPiece } from '../arcs/arc-piece';
import { borrow, giveBack, Numbers } from '../base/numbers';
import { endsOf } from '../base/parameter-range';
import { Vec3 } from '../base/vector';
import { besideBoundary, footOfBoundary } from '../nearest/boundary';
import { PeakSearch, sampleAt } from '../search/peak-search';
import { Foot, Uv } from '../surfaces/parameter-plane';
import { Flanks } from '../surfaces/surface-step';
import { TracedArc } from '../traces/arc-trace';
import { Contact, cosineBetween, LEAST_COSINE, overlapsAt } from './contact';
import { Suspects } from './suspects';

/** How many tolerances inside an edge the domain is probed. */
const INSIDE_AN_EDGE: f64 = 1.5;

/** A piece is sampled once its tangents keep within this many radians of its chord. */
export const SAMPLED_SPREAD: f64 = 0.4;

/** The cosine between two normals is followed along an edge to this, and its peak placed to this share of a step. */
const COSINE_NOISE: f64 = 1e-3;
const COSINE_RESOLUTION: f64 = 1e-2;

/** How often the way from the middle of an edge to where the normals align best is halved. */
const HALVINGS_TO_PEAK = 16;

const point = new Vec3();
const onSource = new Foot();
const onTarget = new Foot();
const besideFoot = new Foot();
const flanks = new Flanks();

/** Where two domains leave one line on the same side, they overlap right next to it. Each search says if they do. */
export class FoldSearch extends PeakSearch {
  private sign: f64 = 1;

  constructor(
    private readonly suspects: Suspects,
    private readonly arc: TracedArc,
  ) {
    super();
    this.floor = LEAST_COSINE;
    this.noise = COSINE_NOISE;
    this.resolution = COSINE_RESOLUTION;
  }

  /**
   * Along an edge the normals may come to agree, or to be opposed. One of the two is a smooth joint and the other a
   * fold, all along it, so one probe for each will do. It stands as far from the corners as it can.
   */
  besideWhereAligned(piece: ArcPiece): bool {
    const halfSteps = 1 + i32(piece.spread / SAMPLED_SPREAD);
    const ends = endsOf(piece.from, piece.to);
    const cosines = borrow();
    this.samples = 2 * halfSteps + 1;
    for (let i = 0; i < this.samples; i++) cosines.push(this.cosineAt(sampleAt(ends, 1, i, this.lastSample)));
    const found = this.besideWithSign(piece, cosines, 1) || this.besideWithSign(piece, cosines, -1);
    giveBack(cosines);
    giveBack(ends);
    return found;
  }

  beside(t: f64): bool {
    const source = this.suspects.source;
    if (!(Math.abs(this.cosineAt(t)) >= LEAST_COSINE)) return false;
    besideBoundary(source, this.arc, t, INSIDE_AN_EDGE * this.suspects.tolerance, flanks);
    return this.overlaps(flanks.left) || this.overlaps(flanks.right);
  }

  at(t: f64, _side: i32): f64 {
    return this.sign * this.cosineAt(t);
  }

  private besideWithSign(piece: ArcPiece, cosines: Numbers, sign: f64): bool {
    let t = piece.middle;
    if (sign * cosines[cosines.length >> 1] >= LEAST_COSINE) return this.beside(t);
    const signed = borrow();
    for (let i = 0; i < cosines.length; i++) signed.push(sign * cosines[i]);
    this.sign = sign;
    if (this.refineSamples(endsOf(piece.from, piece.to), signed) < LEAST_COSINE) return false;
    for (let i = 0; i < HALVINGS_TO_PEAK && !(this.at(t, 0) >= LEAST_COSINE); i++) t = (t + this.t) / 2;
    return this.beside(t);
  }

  /** Between the normals of the two at a point of the edge, whose foot it leaves; NaN if that is not on the target. */
  private cosineAt(t: f64): f64 {
    const suspects = this.suspects;
    if (suspects.targetBox.distanceTo(this.arc.curve.pointAt(t, 0, point)) > suspects.reach) return NaN;
    if (onTarget.copy(suspects.tracker.footOf(point)).distance > suspects.tolerance + suspects.reach) return NaN;
    footOfBoundary(suspects.source, this.arc, t, onSource);
    return cosineBetween(suspects.source, onSource, suspects.target, onTarget);
  }

  private overlaps(at: Uv): bool {
    const source = this.suspects.source;
    const target = this.suspects.target;
    if (!source.contains(at.u, at.v)) return false;
    target.surface.projectFrom(source.pointAt(at, point), onTarget.u, onTarget.v, besideFoot);
    if (!overlapsAt(source, at, target, besideFoot, this.suspects.tolerance)) return false;
    this.suspects.contact = new Contact(source, at, besideFoot);
    return true;
  }
}
