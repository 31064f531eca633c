import { Direction } from '../base/direction';
import { Vec3 } from '../base/vector';
import { WorkBudget } from '../base/work-budget';
import { Foot } from '../surfaces/parameter-plane';
import { descendOnSurface } from '../surfaces/surface-descent';
import { Region } from './region';
import { SurfacePiece } from './surface-piece';

/** Pieces that do not touch are flattened while swing times length, eight times the sag, is above this share of the gap. */
const FLAT: f64 = 0.5;

/** A piece with breaks in it counts as swinging this much more, so that it is soon cut at them. */
const SWING_OF_BREAKS: f64 = 0.05;

/** A width below this share of its parameters cannot be halved again with any accuracy. */
const FINEST_WIDTH: f64 = 1e-12;

const MAX_PAIRS = 200_000;

export enum Finding {
  /** The pieces must be cut. */
  Open,
  Clear,
  /** The two points of the search offend. */
  Offence,
}

const point = new Vec3();
const chord = new Vec3();

/**
 * Looks for two near points of one surface that offend against the rules of a subclass, by branch and bound over pairs
 * of its pieces. A piece is also paired with itself.
 */
export abstract class NearPairSearch {
  /** A point of each of two pieces, about as near to each other as the pieces come. The second has their distance. */
  readonly first: Foot = new Foot();
  readonly second: Foot = new Foot();
  /** Pieces that touch are cut where they swing most, while the swing and their length that way are above these. */
  protected leastSwing: f64 = 0;
  protected leastSwingLength: f64 = 0;
  /** After that they are cut across their length, down to this. */
  protected leastLength: f64 = 0;
  private readonly budget: WorkBudget;
  private readonly siblings: SurfacePiece[] = [];
  private cutDirection: Direction = Direction.U;

  /** Points further apart than `reach` never offend. `task` completes "the search for ...". */
  constructor(
    protected readonly region: Region,
    protected readonly reach: f64,
    task: string,
  ) {
    this.budget = new WorkBudget(MAX_PAIRS, task);
  }

  /** Whether bounds show that no point of one piece offends with a point of the other. */
  protected abstract clears(a: SurfacePiece, b: SurfacePiece): bool;

  /** It may move the two points to an offending pair. */
  protected abstract examine(a: SurfacePiece, b: SurfacePiece): Finding;

  /** Each piece is searched by itself before any two are paired: a fold shows there, and at far less cost. */
  findsOffence(whole: SurfacePiece): bool {
    if (this.search(whole, whole)) return true;
    for (let i = this.siblings.length - 2; i >= 0; i -= 2)
      if (this.search(this.siblings[i], this.siblings[i + 1])) return true;
    return false;
  }

  private search(a: SurfacePiece, b: SurfacePiece): bool {
    this.budget.spend();
    if (a !== b && a.liesApartFrom(b, this.reach)) return false;
    if (this.region.cutsAway(a.rectangle) || this.region.cutsAway(b.rectangle) || this.clears(a, b)) return false;
    const gap = this.approach(a, b) - this.reach;
    if (!(gap <= 0) && a.gapAlong(this.chordOfApproach(), b) > this.reach) return false;
    const finding = this.examine(a, b);
    if (finding !== Finding.Open) return finding === Finding.Offence;
    const piece = this.chooseCut(a, b, gap);
    if (!piece) return false;
    const low = piece.half(this.cutDirection, 0);
    const high = piece.half(this.cutDirection, 1);
    if (a !== b) return this.search(low, piece === a ? b : a) || this.search(high, piece === a ? b : a);
    this.siblings.push(low);
    this.siblings.push(high);
    return this.search(low, low) || this.search(high, high);
  }

  /** Projects the middle of one piece onto the other, and that foot back if it is out of reach. */
  private approach(a: SurfacePiece, b: SurfacePiece): f64 {
    const surface = a.surface;
    const first = this.first.set(a.rectangle.uMiddle, a.rectangle.vMiddle, 0);
    const second = this.second.set(b.rectangle.uMiddle, b.rectangle.vMiddle, 0);
    if (a === b) return 0;
    descendOnSurface(surface, surface.pointAt(first.u, first.v, point), b.rectangle, 0, second);
    if (second.distance <= this.reach) return second.distance;
    second.distance = descendOnSurface(
      surface,
      surface.pointAt(second.u, second.v, point),
      a.rectangle,
      0,
      first,
    ).distance;
    return second.distance;
  }

  private chordOfApproach(): Vec3 {
    const surface = this.region.surface;
    surface.pointAt(this.first.u, this.first.v, point);
    return chord.setDifference(surface.pointAt(this.second.u, this.second.v, chord), point).normalize();
  }

  /** The piece to cut, in `cutDirection`. `gap` is by how much the two seem to be out of reach. */
  private chooseCut(a: SurfacePiece, b: SurfacePiece, gap: f64): SurfacePiece | null {
    let byBend = -1;
    let byLength = -1;
    let mostBend = gap > 0 ? FLAT * gap : this.leastSwing;
    let mostLength = this.leastLength;
    // The upper bit of a choice is the piece, and the lower its direction.
    for (let choice = 0; choice < 4; choice++) {
      const piece = choice < 2 ? a : b;
      const direction: Direction = choice & 1;
      const low = piece.rectangle.low(direction);
      if (piece.rectangle.high(direction) - low <= FINEST_WIDTH * Math.abs(low)) continue;
      const extent = piece.extent(direction);
      const bend = gap > 0 ? extent.swing * extent.length : extent.swing + (extent.hasBreaks ? SWING_OF_BREAKS : 0);
      if (bend > mostBend && extent.length > (gap > 0 ? this.leastLength : this.leastSwingLength)) {
        byBend = choice;
        mostBend = bend;
      }
      if (extent.length > mostLength) {
        byLength = choice;
        mostLength = extent.length;
      }
    }
    const chosen = byBend >= 0 ? byBend : byLength;
    if (chosen < 0) return null;
    this.cutDirection = chosen & 1;
    return chosen < 2 ? a : b;
  }
}
