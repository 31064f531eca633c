import { pointOnCurve } from '../curve.js';
import { NEGLIGIBLE_DISTANCE } from '../tolerances.js';
import { distance } from '../vector.js';
import type { WorkBudget } from '../work-budget.js';
import type { ArcPiece } from './arc-piece.js';
import { approachOfChords, separation } from './piece-separation.js';

/** A point on each of two arcs, by its parameter. */
export interface Approach {
  readonly first: number;
  readonly second: number;
  readonly distance: number;
}

/** Sets aside the pairs of points that are close only because they are neighbours along a path. */
export interface Neighbourhood {
  /** Whether the directions of the pieces alone show that all their close pairs are neighbours. */
  runsOn(a: ArcPiece, b: ArcPiece): boolean;
  /** Whether every point of one is a neighbour of every point of the other. */
  holdsPieces(a: ArcPiece, b: ArcPiece): boolean;
  holdsPoints(first: number, second: number): boolean;
}

export interface ApproachSearch {
  /** Points further apart than this are of no interest. */
  readonly reach: number;
  /** The largest error allowed in a distance, in mm. */
  readonly accuracy: number | undefined;
  readonly budget: WorkBudget;
}

/** The share of the reach to which "within reach or not" is decided, and that to which the closest pair is sought. */
const DECISION_RESOLUTION = 1e-6;
const CLOSEST_RESOLUTION = 1e-3;

/** Points are tried once both pieces keep within this many reaches of their chords. */
const FLAT_ENOUGH = 8;

/**
 * The closest points of two pieces, if they are within reach: branch and bound on capsules. This is the one proximity
 * search between arcs. Give the same piece twice to search it against itself.
 */
export function closestApproach(
  a: ArcPiece,
  b: ArcPiece,
  search: ApproachSearch,
  neighbourhood?: Neighbourhood,
): Approach | undefined {
  const descent = new Descent(search, neighbourhood);
  descent.visit(a, b);
  return descent.best;
}

class Descent {
  best: Approach | undefined = undefined;
  /** Pieces that are further apart than this are dropped. */
  private cutoff: number;
  private resolution: number;

  constructor(
    private readonly search: ApproachSearch,
    private readonly neighbourhood: Neighbourhood | undefined,
  ) {
    this.cutoff = search.reach + NEGLIGIBLE_DISTANCE;
    this.resolution = this.resolutionAt(DECISION_RESOLUTION);
  }

  visit(a: ArcPiece, b: ArcPiece): void {
    const { neighbourhood, search } = this;
    search.budget.spend();
    if (neighbourhood?.runsOn(a, b)) return;
    const chords = approachOfChords(a, b);
    const atLeast = separation(a, b, chords);
    if (atLeast > this.cutoff) return;
    if (a.sag + b.sag <= FLAT_ENOUGH * search.reach + this.resolution) {
      if (neighbourhood?.holdsPieces(a, b)) return;
      const found = this.offer(a, b, chords.first, chords.second);
      if (atLeast > this.cutoff || found <= atLeast + this.resolution) return;
      if (Math.max(a.size, b.size) <= this.resolution) return;
    }
    this.split(a, b);
  }

  private split(a: ArcPiece, b: ArcPiece): void {
    if (a === b) {
      const [low, high] = a.halves();
      if (!a.isDivisible()) return;
      this.visit(low, high);
      this.visit(low, low);
      this.visit(high, high);
      return;
    }
    const bent = Math.max(a.sag, b.sag) > FLAT_ENOUGH * this.search.reach + this.resolution;
    const splitsFirst = !b.isDivisible() || (a.isDivisible() && (bent ? a.sag >= b.sag : a.size >= b.size));
    const [parent, other] = splitsFirst ? [a, b] : [b, a];
    if (!parent.isDivisible()) return;
    const [low, high] = parent.halves();
    const lowFirst = approachOfChords(low, other).distance <= approachOfChords(high, other).distance;
    for (const half of lowFirst ? [low, high] : [high, low]) {
      if (splitsFirst) this.visit(half, b);
      else this.visit(a, half);
    }
  }

  /** Tries the points at these fractions. Returns their distance, or Infinity if they are neighbours. */
  private offer(a: ArcPiece, b: ArcPiece, alongA: number, alongB: number): number {
    const first = a.from + alongA * (a.to - a.from);
    const second = b.from + alongB * (b.to - b.from);
    if (this.neighbourhood?.holdsPoints(first, second)) return Infinity;
    const apart = distance(pointOnCurve(a.curve, first), pointOnCurve(b.curve, second));
    if (apart <= (this.best?.distance ?? this.cutoff + this.resolution)) {
      this.best = { first, second, distance: apart };
      this.resolution = this.resolutionAt(CLOSEST_RESOLUTION);
      this.cutoff = apart - this.resolution;
    }
    return apart;
  }

  private resolutionAt(share: number): number {
    const { reach, accuracy = Infinity } = this.search;
    return Math.max(NEGLIGIBLE_DISTANCE, Math.min(share * reach, accuracy));
  }
}
