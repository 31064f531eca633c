import { DIRECTIONS, pointOnSurface, type Direction, type Uv } from '../surface.js';
import { descendOnSurface } from '../surface-descent.js';
import { normalize, subtract, type Vec3 } from '../vector.js';
import { WorkBudget } from '../work-budget.js';
import { SurfacePiece } from './surface-piece.js';

export type PointPair = readonly [Uv, Uv];

/** A point of each of two pieces, about as near to each other as the pieces come. */
export interface Approach {
  readonly points: PointPair;
  readonly distance: number;
}

/** What makes two near points of one surface an offence. A piece is also paired with itself. */
export interface NearPairRules {
  /** Points further apart than this never offend. */
  readonly reach: number;
  /** Whether bounds show that no point of one piece offends with a point of the other. */
  clears(first: SurfacePiece, second: SurfacePiece): boolean;
  /** An offending pair if one is at hand, or `clear` if there can be none. */
  examine(first: SurfacePiece, second: SurfacePiece, approach: Approach): PointPair | 'clear' | undefined;
  /** Pieces that touch are cut where they swing most, while the swing and their length that way are above these. */
  readonly leastSwing: number;
  readonly leastSwingLength: number;
  /** After that they are cut across their length, down to this. */
  readonly leastLength: number;
}

/** Pieces that do not touch are flattened while swing times length, eight times the sag, is above this share of the gap. */
const FLAT = 0.5;

/** A piece with breaks in it counts as swinging this much more, so that it is soon cut at them. */
const SWING_OF_BREAKS = 0.05;

/** Two points of a surface that offend against the rules, by branch and bound over pairs of its pieces. */
export function findNearPair(whole: SurfacePiece, rules: NearPairRules, budget: WorkBudget): PointPair | undefined {
  // Each piece is searched by itself before any two are paired: a fold shows there, and at far less cost.
  const siblings: (readonly SurfacePiece[])[] = [];
  const search = (first: SurfacePiece, second: SurfacePiece): PointPair | undefined => {
    budget.spend();
    if ((first !== second && first.liesApartFrom(second, rules.reach)) || rules.clears(first, second)) return undefined;
    const approach = approachOf(first, second, rules.reach);
    const touching = approach.distance <= rules.reach;
    if (!touching && first.gapAlong(chordOf(first, approach), second) > rules.reach) return undefined;
    const outcome = rules.examine(first, second, approach);
    if (outcome) return outcome === 'clear' ? undefined : outcome;
    const cut = chooseCut(first, second, rules, approach.distance - rules.reach);
    if (!cut) return undefined;
    const [low, high] = cut.piece.halves(cut.direction);
    if (first === second) {
      siblings.push([low, high]);
      return search(low, low) ?? search(high, high);
    }
    const other = cut.piece === first ? second : first;
    return search(low, other) ?? search(high, other);
  };
  let found = search(whole, whole);
  for (const [low, high] of siblings.reverse()) found ??= search(low, high);
  return found;
}

function chordOf({ surface }: SurfacePiece, { points: [from, to] }: Approach): Vec3 {
  return normalize(subtract(pointOnSurface(surface, to.u, to.v), pointOnSurface(surface, from.u, from.v)));
}

/** Projects the middle of one piece onto the other, and that foot back if it is out of reach. */
function approachOf(first: SurfacePiece, second: SurfacePiece, reach: number): Approach {
  const { surface } = first;
  const start = first.at(0.5, 0.5);
  const otherStart = second.at(0.5, 0.5);
  if (first === second) return { points: [start, start], distance: 0 };
  const there = descendOnSurface(
    surface,
    pointOnSurface(surface, start.u, start.v),
    otherStart.u,
    otherStart.v,
    second.rectangle,
  );
  if (there.distance <= reach) return { points: [start, there], distance: there.distance };
  const back = descendOnSurface(surface, pointOnSurface(surface, there.u, there.v), start.u, start.v, first.rectangle);
  return { points: [back, there], distance: back.distance };
}

interface Cut {
  readonly piece: SurfacePiece;
  readonly direction: Direction;
}

/** A width below this share of its parameters cannot be halved again with any accuracy. */
const FINEST_WIDTH = 1e-12;

/** `gap` is by how much the pieces seem to be out of reach. */
function chooseCut(first: SurfacePiece, second: SurfacePiece, rules: NearPairRules, gap: number): Cut | undefined {
  let [byBend, byLength]: (Cut | undefined)[] = [];
  let mostBend = gap > 0 ? FLAT * gap : rules.leastSwing;
  let mostLength = rules.leastLength;
  for (const piece of [first, second]) {
    for (const direction of DIRECTIONS) {
      const breaks = piece.breaks(direction);
      if (breaks[breaks.length - 1] - breaks[0] <= FINEST_WIDTH * Math.abs(breaks[0])) continue;
      const { length, swing } = piece.extent(direction);
      const bend = gap > 0 ? swing * length : swing + (breaks.length > 2 ? SWING_OF_BREAKS : 0);
      const longEnough = length > (gap > 0 ? rules.leastLength : rules.leastSwingLength);
      if (bend > mostBend && longEnough) [byBend, mostBend] = [{ piece, direction }, bend];
      if (length > mostLength) [byLength, mostLength] = [{ piece, direction }, length];
    }
  }
  return byBend ?? byLength;
}
