import { borrow, giveBack, Numbers, sortRecords } from '../base/numbers';
import { clamp } from '../base/parameter-range';
import { NEGLIGIBLE_DISTANCE, QUADRANT } from '../base/tolerances';
import { distance, heightOver, Vec3 } from '../base/vector';
import { ArcPiece } from './arc-piece';
import { ArcSet } from './arc-set';
import { ApproachSearch } from './closest-approach';
import { PathNetwork, Strand } from './path-network';
import { nearPairs } from './piece-separation';

/** What acos may lose near a full reversal, in radians. */
const ANGLE_ROUNDING: f64 = 3e-8;

const NO_NODE = -1;

const chord = new Vec3();

/** Finds where joined arcs come within reach of each other although the way along them is longer than `horizon`. */
export class SelfContactSearch extends ApproachSearch {
  private first: i32 = 0;
  private second: i32 = 0;
  private network: PathNetwork | null = null;

  constructor(
    private readonly strands: Strand[],
    horizon: f64,
    reach: f64,
    accuracy: f64,
    steps: i32,
  ) {
    super(reach, accuracy, steps);
    this.horizon = horizon;
  }

  /** A borrowed list, closest first. Each contact is its distance, the indices of two strands, and a parameter of each. */
  contacts(): Numbers {
    const contacts = borrow();
    const pieces = new Array<ArcPiece>(this.strands.length);
    for (let index = 0; index < pieces.length; index++) {
      pieces[index] = this.strands[index].piece;
      this.compare(index, index, contacts);
    }
    const pairs = nearPairs(new ArcSet(pieces), this.reach + NEGLIGIBLE_DISTANCE);
    for (let at = 0; at < pairs.length; at += 2) this.compare(pairs.integerAt(at), pairs.integerAt(at + 1), contacts);
    giveBack(pairs);
    sortRecords(contacts, CONTACT_SIZE);
    return contacts;
  }

  protected runsOn(a: ArcPiece, b: ArcPiece): bool {
    if (a === b) return this.advances(a.spread, 0);
    const spread = Math.max(a.spread, b.spread);
    if (spread >= QUADRANT) return false;
    const first = this.strands[this.first];
    const second = this.strands[this.second];
    const aStart = a.from === first.piece.from ? first.startNode : NO_NODE;
    const aEnd = a.to === first.piece.to ? first.endNode : NO_NODE;
    const bStart = b.from === second.piece.from ? second.startNode : NO_NODE;
    const bEnd = b.to === second.piece.to ? second.endNode : NO_NODE;
    const follows = isOneNode(aEnd, bStart) || (first === second && a.to === b.from);
    return (
      (follows && this.turnsGently(a.start, a.end, b.start, b.end, spread)) ||
      (isOneNode(aEnd, bEnd) && this.turnsGently(a.start, a.end, b.end, b.start, spread)) ||
      (isOneNode(aStart, bStart) && this.turnsGently(a.end, a.start, b.start, b.end, spread)) ||
      (isOneNode(aStart, bEnd) && this.turnsGently(a.end, a.start, b.end, b.start, spread))
    );
  }

  protected areNeighbours(aFrom: f64, aTo: f64, bFrom: f64, bTo: f64): bool {
    if (!this.network) this.network = new PathNetwork(this.strands, this.horizon, this.budget);
    const network = this.network as PathNetwork;
    return (
      network.longestWay(this.strands[this.first], aFrom, aTo, this.strands[this.second], bFrom, bTo) <= this.horizon
    );
  }

  private compare(first: i32, second: i32, contacts: Numbers): void {
    this.first = first;
    this.second = second;
    if (!this.search(this.strands[first].piece, this.strands[second].piece)) return;
    contacts.push(this.best.distance);
    contacts.push(first);
    contacts.push(second);
    contacts.push(this.best.first);
    contacts.push(this.best.second);
  }

  /** For the way along the chord from p to q, and on along that from r to s. */
  private turnsGently(p: Vec3, q: Vec3, r: Vec3, s: Vec3, spread: f64): bool {
    const cosine = heightOver(q, p, chord.setDifference(s, r)) / (distance(p, q) * distance(r, s));
    return this.advances(Math.acos(clamp(cosine, -1, 1)) / 2 + spread + ANGLE_ROUNDING, distance(q, r));
  }

  /**
   * A way whose tangents keep within `angle` of one direction advances by the cosine of that for each mm, less any
   * gap in it. If that takes it out of reach before the horizon, it has no contact.
   */
  private advances(angle: f64, gap: f64): bool {
    return angle < QUADRANT && this.horizon * Math.cos(angle) >= this.reach + gap;
  }
}

const CONTACT_SIZE = 5;

function isOneNode(a: i32, b: i32): bool {
  return a === b && a !== NO_NODE;
}
