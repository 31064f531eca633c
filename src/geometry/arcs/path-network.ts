import { arcLength } from '../arc-length.js';
import type { Arc } from '../curve.js';
import { intervalOf } from '../parameter-range.js';
import type { WorkBudget } from '../work-budget.js';
import type { ArcPiece } from './arc-piece.js';

/** An arc of a network, between two numbered nodes. */
export interface Strand {
  readonly piece: ArcPiece;
  /** The nodes at `piece.from` and at `piece.to`. */
  readonly startNode: number;
  readonly endNode: number;
}

/** Arc length along one arc, from its start. */
class Ruler {
  readonly length: number;
  private readonly breaks: number[];
  private readonly marks = [0];
  private readonly known = new Map<number, number>();

  constructor(private readonly arc: Arc) {
    const { curve } = arc;
    this.breaks = curve.breaks(arc.from, arc.to);
    for (let i = 1; i < this.breaks.length; i++) {
      this.marks.push(this.marks[i - 1] + arcLength({ curve, from: this.breaks[i - 1], to: this.breaks[i] }));
    }
    this.length = this.marks[this.marks.length - 1];
  }

  at(t: number): number {
    const known = this.known.get(t);
    if (known !== undefined) return known;
    const span = intervalOf(this.breaks, t);
    const from = this.breaks[span];
    const length = this.marks[span] + (t > from ? arcLength({ curve: this.arc.curve, from, to: t }) : 0);
    this.known.set(t, length);
    return length;
  }
}

/** Shortest ways along joined arcs, worked out on demand and no further than `horizon`. */
export class PathNetwork {
  private readonly rulers = new Map<Strand, Ruler>();
  private readonly reached = new Map<number, Map<number, number>>();
  private readonly strandsAt = new Map<number, Strand[]>();

  constructor(
    strands: readonly Strand[],
    private readonly horizon: number,
    private readonly budget: WorkBudget,
  ) {
    for (const strand of strands) {
      for (const node of [strand.startNode, strand.endNode]) {
        if (!this.strandsAt.get(node)?.push(strand)) this.strandsAt.set(node, [strand]);
      }
    }
  }

  /**
   * A length that the shortest way from any point in one range of parameters to any point in the other does not
   * exceed. For two single points it is their way, or some length beyond the horizon.
   */
  longestWay(a: Strand, aFrom: number, aTo: number, b: Strand, bFrom: number, bTo: number): number {
    const first = this.rulerOf(a);
    const second = this.rulerOf(b);
    const toStartOfA = first.at(aTo);
    const toEndOfA = first.length - first.at(aFrom);
    const toStartOfB = second.at(bTo);
    const toEndOfB = second.length - second.at(bFrom);
    return Math.min(
      a === b ? Math.max(toStartOfA - second.at(bFrom), toStartOfB - first.at(aFrom)) : Infinity,
      this.wayThrough(a.startNode, b.startNode, toStartOfA + toStartOfB),
      this.wayThrough(a.startNode, b.endNode, toStartOfA + toEndOfB),
      this.wayThrough(a.endNode, b.startNode, toEndOfA + toStartOfB),
      this.wayThrough(a.endNode, b.endNode, toEndOfA + toEndOfB),
    );
  }

  private wayThrough(from: number, to: number, toTheNodes: number): number {
    if (from === to) return toTheNodes;
    return toTheNodes > this.horizon ? Infinity : toTheNodes + (this.waysFrom(from).get(to) ?? Infinity);
  }

  /** A loop branches at its seams only, so a queue of improved nodes does as well as Dijkstra's heap. */
  private waysFrom(source: number): Map<number, number> {
    const known = this.reached.get(source);
    if (known) return known;
    const ways = new Map([[source, 0]]);
    const queue = [source];
    for (const node of queue) {
      this.budget.spend();
      for (const strand of this.strandsAt.get(node) ?? []) {
        const next = strand.startNode === node ? strand.endNode : strand.startNode;
        if (strand.piece.chord > this.horizon) continue;
        const way = (ways.get(node) ?? Infinity) + this.rulerOf(strand).length;
        if (way > this.horizon || way >= (ways.get(next) ?? Infinity)) continue;
        ways.set(next, way);
        queue.push(next);
      }
    }
    this.reached.set(source, ways);
    return ways;
  }

  private rulerOf(strand: Strand): Ruler {
    const ruler = this.rulers.get(strand) ?? new Ruler(strand.piece);
    this.rulers.set(strand, ruler);
    return ruler;
  }
}
