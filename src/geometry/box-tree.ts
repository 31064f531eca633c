import { distanceToBox, type Box } from './box.js';
import type { Vec3 } from './vector.js';

/** Return true to stop the search. */
type Visit = (item: number) => boolean | void;
type VisitPair = (first: number, second: number) => boolean | void;

/** Whether the search should enter the box at `offset` in `boxes`. */
export type BoxTest = (boxes: readonly number[], offset: number) => boolean;

/**
 * A binary hierarchy over boxes, which are known by their index. Nodes lie in depth-first order, so the left child
 * follows its parent. Plain arrays, since most trees are tiny and typed ones are slow to allocate.
 */
export class BoxTree {
  private readonly bounds: number[];
  /** The right child of a node, or the complement of a leaf's item. */
  private readonly links: number[];
  /** The highest item below each node. */
  private readonly highest: number[];

  constructor(boxes: readonly Readonly<Box>[]) {
    const nodes = Math.max(0, 2 * boxes.length - 1);
    this.bounds = new Array<number>(6 * nodes).fill(NaN);
    this.links = new Array<number>(nodes).fill(0);
    this.highest = this.links.slice();
    const items = boxes.map((_, index) => index);
    if (nodes > 0) this.build(boxes, items, 0, items.length, 0);
  }

  /** Visits every item whose box, like all the boxes around it, passes the test. True if it was stopped. */
  search(test: BoxTest, visit: Visit, node: number = 0): boolean {
    if (this.links.length === 0 || !test(this.bounds, 6 * node)) return false;
    const link = this.links[node];
    if (link < 0) return visit(~link) === true;
    return this.search(test, visit, node + 1) || this.search(test, visit, link);
  }

  /** Visits every item from `first` on whose box is within `reach` of `box` on each axis. True if it was stopped. */
  near(box: Readonly<Box>, reach: number, visit: Visit, first: number = 0, node: number = 0): boolean {
    if (this.links.length === 0 || this.highest[node] < first) return false;
    if (!meet(this.bounds, 6 * node, box, 0, reach)) return false;
    const link = this.links[node];
    if (link < 0) return visit(~link) === true;
    return this.near(box, reach, visit, first, node + 1) || this.near(box, reach, visit, first, link);
  }

  /**
   * Visits items, nearer boxes first, while a box could hold something nearer than `limit`. `visit` returns the least
   * distance found so far, which becomes the limit; so does the result.
   */
  nearest(point: Vec3, limit: number, visit: (item: number) => number, node: number = 0): number {
    if (this.links.length === 0) return limit;
    const link = this.links[node];
    if (link < 0) return distanceToBox(point, this.bounds, 6 * node) < limit ? Math.min(limit, visit(~link)) : limit;
    const toLeft = distanceToBox(point, this.bounds, 6 * (node + 1));
    const toRight = distanceToBox(point, this.bounds, 6 * link);
    const leftFirst = toLeft <= toRight;
    let best = limit;
    if (Math.min(toLeft, toRight) < best) best = this.nearest(point, best, visit, leftFirst ? node + 1 : link);
    if (Math.max(toLeft, toRight) < best) best = this.nearest(point, best, visit, leftFirst ? link : node + 1);
    return best;
  }

  /** Visits each unordered pair of items whose boxes are within `reach` on each axis. True if it was stopped. */
  selfPairs(reach: number, visit: VisitPair): boolean {
    return this.links.some((link, node) => link >= 0 && this.pairsBelow(node + 1, this, link, reach, visit));
  }

  /** The same for an item of this tree and one of another. */
  pairsWith(other: BoxTree, reach: number, visit: VisitPair): boolean {
    return this.links.length > 0 && other.links.length > 0 && this.pairsBelow(0, other, 0, reach, visit);
  }

  private pairsBelow(node: number, other: BoxTree, otherNode: number, reach: number, visit: VisitPair): boolean {
    if (!meet(this.bounds, 6 * node, other.bounds, 6 * otherNode, reach)) return false;
    const link = this.links[node];
    const otherLink = other.links[otherNode];
    if (link < 0 && otherLink < 0) return visit(~link, ~otherLink) === true;
    if (otherLink < 0 || (link >= 0 && this.girth(node) >= other.girth(otherNode))) {
      return (
        this.pairsBelow(node + 1, other, otherNode, reach, visit) ||
        this.pairsBelow(link, other, otherNode, reach, visit)
      );
    }
    return (
      this.pairsBelow(node, other, otherNode + 1, reach, visit) || this.pairsBelow(node, other, otherLink, reach, visit)
    );
  }

  private girth(node: number): number {
    const { bounds } = this;
    const at = 6 * node;
    return bounds[at + 3] - bounds[at] + (bounds[at + 4] - bounds[at + 1]) + (bounds[at + 5] - bounds[at + 2]);
  }

  private build(boxes: readonly Readonly<Box>[], items: number[], from: number, to: number, node: number): void {
    const { bounds, links, highest } = this;
    if (to - from === 1) {
      const item = items[from];
      links[node] = ~item;
      highest[node] = item;
      for (let at = 0; at < 6; at++) bounds[6 * node + at] = boxes[item][at];
      return;
    }
    const middle = partition(boxes, items, from, to);
    const right = node + 2 * (middle - from);
    this.build(boxes, items, from, middle, node + 1);
    this.build(boxes, items, middle, to, right);
    links[node] = right;
    highest[node] = Math.max(highest[node + 1], highest[right]);
    for (let axis = 0; axis < 3; axis++) {
      bounds[6 * node + axis] = Math.min(bounds[6 * node + 6 + axis], bounds[6 * right + axis]);
      bounds[6 * node + 3 + axis] = Math.max(bounds[6 * node + 9 + axis], bounds[6 * right + 3 + axis]);
    }
  }
}

function meet(a: readonly number[], aAt: number, b: readonly number[], bAt: number, reach: number): boolean {
  return (
    a[aAt] - b[bAt + 3] <= reach &&
    b[bAt] - a[aAt + 3] <= reach &&
    a[aAt + 1] - b[bAt + 4] <= reach &&
    b[bAt + 1] - a[aAt + 4] <= reach &&
    a[aAt + 2] - b[bAt + 5] <= reach &&
    b[bAt + 2] - a[aAt + 5] <= reach
  );
}

/** Splits the items at the middle of the axis along which their centres spread most, and returns the split. */
function partition(boxes: readonly Readonly<Box>[], items: number[], from: number, to: number): number {
  if (to - from === 2) return from + 1;
  let axis = 0;
  let spread = 0;
  let cut = 0;
  for (let candidate = 0; candidate < 3; candidate++) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = from; i < to; i++) {
      const centre = boxes[items[i]][candidate] + boxes[items[i]][candidate + 3];
      if (centre < low) low = centre;
      if (centre > high) high = centre;
    }
    if (high - low <= spread) continue;
    axis = candidate;
    spread = high - low;
    cut = (low + high) / 2;
  }
  let middle = from;
  for (let i = from; i < to; i++) {
    const item = items[i];
    if (boxes[item][axis] + boxes[item][axis + 3] >= cut) continue;
    items[i] = items[middle];
    items[middle++] = item;
  }
  return middle > from && middle < to ? middle : (from + to) >> 1;
}
