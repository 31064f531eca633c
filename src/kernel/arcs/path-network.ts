import { borrow, giveBack, keep, Numbers } from '../base/numbers';
import { intervalOf } from '../base/parameter-range';
import { WorkBudget } from '../base/work-budget';
import { arcLength } from '../curves/arc-length';
import { Arc } from '../curves/curve';
import { ArcPiece } from './arc-piece';

/** Arc length along one arc, from its start. */
class Ruler {
  private readonly breaks: Numbers;
  private readonly marks: Numbers;
  /** The latest two questions, since a search asks about the same ends again and again. */
  private latest: f64 = NaN;
  private latestLength: f64 = NaN;
  private earlier: f64 = NaN;
  private earlierLength: f64 = NaN;

  constructor(private readonly arc: Arc) {
    const breaks = keep(arc.breaks());
    const marks = new Numbers().resize(breaks.length).fill(0);
    for (let i = 1; i < breaks.length; i++) marks[i] = marks[i - 1] + arcLength(arc.curve, breaks[i - 1], breaks[i]);
    this.breaks = breaks;
    this.marks = marks;
  }

  get length(): f64 {
    return this.marks.last;
  }

  at(t: f64): f64 {
    if (t === this.latest) return this.latestLength;
    const length = t === this.earlier ? this.earlierLength : this.measure(t);
    this.earlier = this.latest;
    this.earlierLength = this.latestLength;
    this.latest = t;
    this.latestLength = length;
    return length;
  }

  private measure(t: f64): f64 {
    if (t === this.arc.to) return this.length;
    const span = intervalOf(this.breaks, t);
    const from = this.breaks[span];
    const latest = this.latest;
    // A search asks about close neighbours, and a short stretch needs no halving.
    if (Math.abs(t - latest) < t - from && latest < this.breaks[span + 1]) {
      return (
        this.latestLength + Math.sign(t - latest) * arcLength(this.arc.curve, Math.min(t, latest), Math.max(t, latest))
      );
    }
    return this.marks[span] + (t > from ? arcLength(this.arc.curve, from, t) : 0);
  }
}

/** An arc of a network, between the numbered nodes at `piece.from` and at `piece.to`. */
export class Strand {
  private knownRuler: Ruler | null = null;

  constructor(
    readonly piece: ArcPiece,
    readonly startNode: i32,
    readonly endNode: i32,
  ) {}

  get length(): f64 {
    return this.ruler().length;
  }

  lengthTo(t: f64): f64 {
    return this.ruler().at(t);
  }

  private ruler(): Ruler {
    if (!this.knownRuler) this.knownRuler = new Ruler(this.piece);
    return this.knownRuler as Ruler;
  }
}

/** Shortest ways along joined arcs, worked out on demand and no further than `horizon`. */
export class PathNetwork {
  private readonly reached: Map<i32, Map<i32, f64>> = new Map();
  private readonly strandsAt: Map<i32, Strand[]> = new Map();

  constructor(
    strands: Strand[],
    private readonly horizon: f64,
    private readonly budget: WorkBudget,
  ) {
    for (let i = 0; i < strands.length; i++) {
      if (strands[i].piece.chord > horizon) continue;
      this.attach(strands[i], strands[i].startNode);
      this.attach(strands[i], strands[i].endNode);
    }
  }

  /**
   * A length that the shortest way from any point in one range of parameters to any point in the other does not
   * exceed. For two single points it is their way, or some length beyond the horizon.
   */
  longestWay(a: Strand, aFrom: f64, aTo: f64, b: Strand, bFrom: f64, bTo: f64): f64 {
    const aLow = a.lengthTo(aFrom);
    const aHigh = a.lengthTo(aTo);
    const bLow = b.lengthTo(bFrom);
    const bHigh = b.lengthTo(bTo);
    let way = a === b ? Math.max(aHigh - bLow, bHigh - aLow) : Infinity;
    way = Math.min(way, this.wayThrough(a.startNode, b.startNode, aHigh + bHigh));
    way = Math.min(way, this.wayThrough(a.startNode, b.endNode, aHigh + (b.length - bLow)));
    way = Math.min(way, this.wayThrough(a.endNode, b.startNode, a.length - aLow + bHigh));
    return Math.min(way, this.wayThrough(a.endNode, b.endNode, a.length - aLow + (b.length - bLow)));
  }

  private attach(strand: Strand, node: i32): void {
    if (this.strandsAt.has(node)) this.strandsAt.get(node).push(strand);
    else this.strandsAt.set(node, [strand]);
  }

  private wayThrough(from: i32, to: i32, toTheNodes: f64): f64 {
    if (from === to) return toTheNodes;
    if (toTheNodes > this.horizon || !this.strandsAt.has(from)) return Infinity;
    const ways = this.waysFrom(from);
    return ways.has(to) ? toTheNodes + ways.get(to) : Infinity;
  }

  /** A loop branches at its seams only, so a queue of improved nodes does as well as Dijkstra's heap. */
  private waysFrom(source: i32): Map<i32, f64> {
    if (this.reached.has(source)) return this.reached.get(source);
    const ways = new Map<i32, f64>().set(source, 0);
    const queue = borrow();
    queue.push(source);
    for (let head = 0; head < queue.length; head++) {
      this.budget.spend();
      const node = queue.integerAt(head);
      const strands = this.strandsAt.get(node);
      for (let i = 0; i < strands.length; i++) {
        const next = strands[i].startNode === node ? strands[i].endNode : strands[i].startNode;
        const way = ways.get(node) + strands[i].length;
        if (way > this.horizon || (ways.has(next) && way >= ways.get(next))) continue;
        ways.set(next, way);
        queue.push(next);
      }
    }
    giveBack(queue);
    this.reached.set(source, ways);
    return ways;
  }
}
