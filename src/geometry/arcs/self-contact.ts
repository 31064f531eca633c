import { NEGLIGIBLE_DISTANCE } from '../tolerances.js';
import { distance, type Vec3 } from '../vector.js';
import type { ArcPiece } from './arc-piece.js';
import { closestApproach, type Approach, type ApproachSearch, type Neighbourhood } from './closest-approach.js';
import { forEachNearPair } from './near-pairs.js';
import { PathNetwork, type Strand } from './path-network.js';

export interface SelfContactSearch extends ApproachSearch {
  /** Points count only if the way between them along the strands is longer than this. */
  readonly horizon: number;
}

/** The closest offending points of two strands, or of one, known by their indices. */
export interface SelfContact extends Approach {
  readonly firstStrand: number;
  readonly secondStrand: number;
}

/** Where joined arcs come within reach of each other although the way along them is long. Closest first. */
export function selfContacts(strands: readonly Strand[], search: SelfContactSearch): SelfContact[] {
  const contacts: SelfContact[] = [];
  let network: PathNetwork | undefined;
  const networkOnDemand = (): PathNetwork => (network ??= new PathNetwork(strands, search.horizon, search.budget));
  const compare = (firstStrand: number, secondStrand: number): void => {
    const a = strands[firstStrand];
    const b = strands[secondStrand];
    const neighbourhood = new AlongStrands(a, b, search, networkOnDemand);
    if (neighbourhood.runsOn(a.piece, b.piece)) return;
    const approach = closestApproach(a.piece, b.piece, search, neighbourhood);
    if (approach) contacts.push({ ...approach, firstStrand, secondStrand });
  };
  for (let index = 0; index < strands.length; index++) compare(index, index);
  const pieces = strands.map(({ piece }) => piece);
  forEachNearPair(pieces, search.reach + NEGLIGIBLE_DISTANCE, compare);
  return contacts.sort((a, b) => a.distance - b.distance);
}

/** The neighbours among the points of two strands: those whose way along the network is within the horizon. */
class AlongStrands implements Neighbourhood {
  constructor(
    private readonly first: Strand,
    private readonly second: Strand,
    private readonly search: SelfContactSearch,
    private readonly network: () => PathNetwork,
  ) {}

  runsOn(a: ArcPiece, b: ArcPiece): boolean {
    if (a === b) return this.advances(a.spread, 0);
    const { first, second } = this;
    const aStart = a.from === first.piece.from ? first.startNode : NaN;
    const aEnd = a.to === first.piece.to ? first.endNode : NaN;
    const bStart = b.from === second.piece.from ? second.startNode : NaN;
    const bEnd = b.to === second.piece.to ? second.endNode : NaN;
    const spread = Math.max(a.spread, b.spread);
    if (spread >= Math.PI / 2) return false;
    const follows = aEnd === bStart || (first === second && a.to === b.from);
    return (
      (follows && this.turnsGently(a.start, a.end, b.start, b.end, spread)) ||
      (aEnd === bEnd && this.turnsGently(a.start, a.end, b.end, b.start, spread)) ||
      (aStart === bStart && this.turnsGently(a.end, a.start, b.start, b.end, spread)) ||
      (aStart === bEnd && this.turnsGently(a.end, a.start, b.end, b.start, spread))
    );
  }

  holdsPieces(a: ArcPiece, b: ArcPiece): boolean {
    const { horizon } = this.search;
    return this.network().longestWay(this.first, a.from, a.to, this.second, b.from, b.to) <= horizon;
  }

  holdsPoints(s: number, t: number): boolean {
    return this.network().longestWay(this.first, s, s, this.second, t, t) <= this.search.horizon;
  }

  /** For the way along the chord from p to q, and on along that from r to s. */
  private turnsGently(p: Vec3, q: Vec3, r: Vec3, s: Vec3, spread: number): boolean {
    const product = (q[0] - p[0]) * (s[0] - r[0]) + (q[1] - p[1]) * (s[1] - r[1]) + (q[2] - p[2]) * (s[2] - r[2]);
    const turn = Math.acos(Math.max(-1, Math.min(1, product / (distance(p, q) * distance(r, s)))));
    return this.advances(turn / 2 + spread + ANGLE_ROUNDING, distance(q, r));
  }

  /**
   * A way whose tangents keep within `angle` of one direction advances by the cosine of that for each mm, less any
   * gap in it. If that takes it out of reach before the horizon, it has no contact.
   */
  private advances(angle: number, gap: number): boolean {
    const { reach, horizon } = this.search;
    return angle < Math.PI / 2 && horizon * Math.cos(angle) >= reach + gap;
  }
}

/** What acos may lose near a full reversal, in radians. */
const ANGLE_ROUNDING = 3e-8;
