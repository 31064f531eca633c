import { Box, boxCount, boxIn } from './box';
import { borrow, giveBack, Numbers } from './numbers';
import { Vec3 } from './vector';

/** A binary hierarchy over boxes, which are known by their index. The left child of a node follows it directly. */
export class BoxTree {
  private readonly bounds: Numbers;
  /** The right child of a node, or the complement of a leaf's item. */
  private readonly links: StaticArray<i32>;

  /** There must be at least one box. The list is not kept. */
  constructor(boxes: Numbers) {
    const count = boxCount(boxes);
    this.bounds = new Numbers().resize(2 * boxes.length);
    this.links = new StaticArray<i32>(2 * count - 1);
    const items = borrow();
    for (let item = 0; item < count; item++) items.push(item);
    this.build(boxes, items, 0, count, 0);
    giveBack(items);
  }

  /** Adds the items whose boxes are within `reach` of `box` on each axis. */
  collectNear(box: Box, reach: f64, found: Numbers, node: i32 = 0): void {
    if (!boxIn(this.bounds, node).meets(box, reach)) return;
    const link = this.links[node];
    if (link < 0) return found.push(~link);
    this.collectNear(box, reach, found, node + 1);
    this.collectNear(box, reach, found, link);
  }

  /** A borrowed list for `nextNearest` to keep its place in. */
  startNearest(point: Vec3): Numbers {
    const pending = borrow();
    pending.push(0);
    pending.push(boxIn(this.bounds, 0).distanceTo(point));
    return pending;
  }

  /** The next item whose box is nearer than `limit`, taking the nearer side of each node first; or -1. */
  nextNearest(pending: Numbers, point: Vec3, limit: f64): i32 {
    while (pending.length > 0) {
      let away = pending.pop();
      let node = i32(pending.pop());
      while (away < limit) {
        const link = this.links[node];
        if (link < 0) return ~link;
        const toLeft = boxIn(this.bounds, node + 1).distanceTo(point);
        const toRight = boxIn(this.bounds, link).distanceTo(point);
        const leftFirst = toLeft <= toRight;
        pending.push(leftFirst ? link : node + 1);
        pending.push(leftFirst ? toRight : toLeft);
        node = leftFirst ? node + 1 : link;
        away = leftFirst ? toLeft : toRight;
      }
    }
    return -1;
  }

  private build(boxes: Numbers, items: Numbers, from: i32, to: i32, node: i32): void {
    const box = boxIn(this.bounds, node);
    if (to - from === 1) {
      this.links[node] = ~items.integerAt(from);
      box.copy(boxIn(boxes, items.integerAt(from)));
      return;
    }
    const middle = partition(boxes, items, from, to);
    const right = node + 2 * (middle - from);
    this.links[node] = right;
    this.build(boxes, items, from, middle, node + 1);
    this.build(boxes, items, middle, to, right);
    box.copy(boxIn(this.bounds, node + 1)).includeBox(boxIn(this.bounds, right));
  }
}

const centres = new Box();
const centre = new Vec3();

/** Splits the items at the middle of the axis along which their centres spread most, and returns the split. */
function partition(boxes: Numbers, items: Numbers, from: i32, to: i32): i32 {
  if (to - from === 2) return from + 1;
  centres.clear();
  for (let i = from; i < to; i++) centres.include(boxIn(boxes, items.integerAt(i)).centre(centre));
  const spread = centre.setDifference(centres.high, centres.low);
  let axis = spread.y > spread.x ? 1 : 0;
  if (spread.z > spread.along(axis)) axis = 2;
  const cut = centres.centre(centre).along(axis);
  let middle = from;
  for (let i = from; i < to; i++) {
    const item = items[i];
    if (boxIn(boxes, i32(item)).centre(centre).along(axis) >= cut) continue;
    items[i] = items[middle];
    items[middle++] = item;
  }
  return middle > from && middle < to ? middle : (from + to) >> 1;
}
