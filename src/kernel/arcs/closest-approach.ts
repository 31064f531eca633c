import { NEGLIGIBLE_DISTANCE } from '../base/tolerances';
import { Vec3 } from '../base/vector';
import { WorkBudget } from '../base/work-budget';
import { Curve } from '../curves/curve';
import { ArcPiece } from './arc-piece';
import { Approach, approachOfChords, separation } from './piece-separation';

/** The share of the reach to which "within reach or not" is decided, and that to which the closest pair is sought. */
const DECISION_RESOLUTION: f64 = 1e-6;
const CLOSEST_RESOLUTION: f64 = 1e-3;

/** Points are tried once both pieces keep within this many reaches of their chords. */
const FLAT_ENOUGH: f64 = 8;

const point = new Vec3();

/**
 * The one proximity search between arcs: branch and bound on capsules. A subclass may set aside the pairs of points
 * that are close only because they are neighbours along a path.
 */
export class ApproachSearch {
  /** No way between neighbours is longer. */
  protected horizon: f64 = 0;
  /** Parameters of the two curves. */
  readonly best: Approach = new Approach();
  protected readonly budget: WorkBudget;
  /** Pieces that are further apart than this are dropped. */
  private cutoff: f64 = 0;
  private resolution: f64 = 0;

  /** Points further apart than `reach` are of no interest. `accuracy` is the largest error allowed in a distance. */
  constructor(
    readonly reach: f64,
    private readonly accuracy: f64,
    steps: i32,
  ) {
    this.budget = new WorkBudget(steps, 'the closest points of its curves');
  }

  /** Whether two pieces come within reach; `best` is then their closest points. A piece may be paired with itself. */
  search(a: ArcPiece, b: ArcPiece): bool {
    this.best.distance = Infinity;
    this.cutoff = this.reach + NEGLIGIBLE_DISTANCE;
    this.resolution = this.resolutionAt(DECISION_RESOLUTION);
    this.visit(a, b);
    return this.best.distance < Infinity;
  }

  /** Whether the directions of the pieces alone show that all their close pairs are neighbours. */
  protected runsOn(_a: ArcPiece, _b: ArcPiece): bool {
    return false;
  }

  /** Whether every point between two parameters of the first curve is a neighbour of all between two of the second. */
  protected areNeighbours(_aFrom: f64, _aTo: f64, _bFrom: f64, _bTo: f64): bool {
    return false;
  }

  private visit(a: ArcPiece, b: ArcPiece): void {
    this.budget.spend();
    if (this.runsOn(a, b)) return;
    const chords = approachOfChords(a, b);
    const first = a.from + chords.first * (a.to - a.from);
    const second = b.from + chords.second * (b.to - b.from);
    const atLeast = separation(a, b, chords.distance);
    if (atLeast > this.cutoff) return;
    if (a.sag + b.sag <= FLAT_ENOUGH * this.reach + this.resolution) {
      if (a.chord + b.chord <= 2 * this.horizon && this.areNeighbours(a.from, a.to, b.from, b.to)) return;
      const found = this.offer(a.curve, first, b.curve, second);
      if (atLeast > this.cutoff || found <= atLeast + this.resolution) return;
      if (Math.max(a.size, b.size) <= this.resolution) return;
    }
    if (a !== b) return this.split(a, b);
    if (!a.isDivisible()) return;
    this.visit(a.low, a.high);
    this.visit(a.low, a.low);
    this.visit(a.high, a.high);
  }

  private split(a: ArcPiece, b: ArcPiece): void {
    const bent = Math.max(a.sag, b.sag) > FLAT_ENOUGH * this.reach + this.resolution;
    const splitsFirst = !b.isDivisible() || (a.isDivisible() && (bent ? a.sag >= b.sag : a.size >= b.size));
    const parent = splitsFirst ? a : b;
    const other = splitsFirst ? b : a;
    if (!parent.isDivisible()) return;
    const toLow = approachOfChords(parent.low, other).distance;
    const lowFirst = toLow <= approachOfChords(parent.high, other).distance;
    const nearer = lowFirst ? parent.low : parent.high;
    const farther = lowFirst ? parent.high : parent.low;
    this.visit(splitsFirst ? nearer : a, splitsFirst ? b : nearer);
    this.visit(splitsFirst ? farther : a, splitsFirst ? b : farther);
  }

  /** Returns the distance of two points, or Infinity if they would count but for being neighbours. */
  private offer(a: Curve, first: f64, b: Curve, second: f64): f64 {
    const best = this.best;
    const apart = b.distanceAt(second, 0, a.pointAt(first, 0, point));
    if (apart <= (best.distance < Infinity ? best.distance : this.cutoff + this.resolution)) {
      if (this.areNeighbours(first, first, second, second)) return Infinity;
      best.first = first;
      best.second = second;
      best.distance = apart;
      this.resolution = this.resolutionAt(CLOSEST_RESOLUTION);
      this.cutoff = apart - this.resolution;
    }
    return apart;
  }

  private resolutionAt(share: f64): f64 {
    return Math.max(NEGLIGIBLE_DISTANCE, Math.min(share * this.reach, this.accuracy));
  }
}
