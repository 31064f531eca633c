import { addBox, Box } from '../base/box';
import { BoxTree } from '../base/box-tree';
import { Direction } from '../base/direction';
import { borrow, giveBack, Numbers } from '../base/numbers';
import { Rectangle } from '../surfaces/parameter-plane';
import { Surface } from '../surfaces/surface';
import { LiftedLoop } from './lifted-loop';
import { Step } from './step';

export enum Coverage {
  Outside,
  Inside,
  Boundary,
}

/** Up to this many loops, looking at each is quicker than building a tree. */
const FEW_LOOPS = 8;

/** After this many halvings a step is as straight as rounding allows. */
const MAX_HALVINGS = 20;

/** Straying sideways by less than this share of the loop's rectangle is rounding. */
const NO_STRAYING: f64 = 1e-11;

/** Moves a query off the exact start of a wrapping loop or a seam, where rounding could count it twice. */
const OFF_THE_SEAM: f64 = Math.SQRT2 * 1e-12;

/** A copy is the index of a loop, and the shifts in u and v, by whole periods, that bring a query onto it. */
export const COPY_SIZE = 3;

const step = new Step();
const spot = new Rectangle();
const moved = new Rectangle();
const extent = new Rectangle();
const query = new Box();

/** Answers where points and cells of the parameter plane lie among some loops. */
export class LoopSet {
  private readonly hull: Rectangle = new Rectangle();
  private tree: BoxTree | null = null;

  constructor(
    readonly surface: Surface,
    readonly loops: LiftedLoop[],
    readonly around: Direction,
  ) {
    for (let i = 0; i < loops.length; i++) this.hull.include(loops[i].rectangle);
  }

  /** The even-odd rule over all the loops, or all but one. */
  contains(u: f64, v: f64, except: LiftedLoop | null = null): bool {
    const enclosing = this.enclosing(u, v);
    let inside = false;
    for (let i = 0; i < enclosing.length; i++) if (this.loops[enclosing.integerAt(i)] !== except) inside = !inside;
    giveBack(enclosing);
    return inside;
  }

  /**
   * A borrowed list with the index of each loop once for each copy of the point from which a ray across the closed
   * direction crosses it an odd number of times: the loops around the point, and the wrapping loops above it.
   */
  enclosing(exactU: f64, exactV: f64): Numbers {
    const u = exactU + OFF_THE_SEAM * this.surface.u.period;
    const v = exactV + OFF_THE_SEAM * this.surface.v.period;
    const copies = this.copiesNear(spot.set(u, u, v, v), true);
    let count = 0;
    for (let at = 0; at < copies.length; at += COPY_SIZE) {
      const loop = this.loops[copies.integerAt(at)];
      if (this.crossesOddly(loop, u + copies[at + 1], v + copies[at + 2])) copies[count++] = copies[at];
    }
    return copies.resize(count);
  }

  /** Quick and safe: `Boundary` means that a loop may pass through the cell. */
  classify(cell: Rectangle): Coverage {
    const copies = this.copiesNear(cell, false);
    let touched: bool = false;
    for (let at = 0; at < copies.length && !touched; at += COPY_SIZE) {
      touched = touchesCell(this.loops[copies.integerAt(at)], moved.setMoved(cell, copies[at + 1], copies[at + 2]));
    }
    giveBack(copies);
    if (touched) return Coverage.Boundary;
    return this.contains(cell.uMiddle, cell.vMiddle) ? Coverage.Inside : Coverage.Outside;
  }

  /** A borrowed list of the copies whose rectangles meet another. With `fromBelow`, wrapping loops reach down for ever. */
  copiesNear(rectangle: Rectangle, fromBelow: bool): Numbers {
    const hull = this.hull;
    const uPeriod = this.surface.u.period;
    const vPeriod = this.surface.v.period;
    const uLast = -firstTurn(rectangle.u0, hull.u1, uPeriod);
    const vLast = -firstTurn(rectangle.v0, hull.v1, vPeriod);
    const copies = borrow();
    for (let i = firstTurn(hull.u0, rectangle.u1, uPeriod); i <= uLast; i++) {
      for (let j = firstTurn(hull.v0, rectangle.v1, vPeriod); j <= vLast; j++) {
        const du = i * uPeriod + 0;
        const dv = j * vPeriod + 0;
        const near = this.loopsNear(moved.setMoved(rectangle, du, dv));
        for (let k = 0; k < near.length; k++) {
          if (!this.reachOf(this.loops[near.integerAt(k)], fromBelow).meets(moved)) continue;
          copies.push(near[k]);
          copies.push(du);
          copies.push(dv);
        }
        giveBack(near);
      }
    }
    return copies;
  }

  private reachOf(loop: LiftedLoop, fromBelow: bool): Rectangle {
    if (!fromBelow || !loop.wraps) return loop.rectangle;
    extent.setMoved(loop.rectangle, 0, 0);
    if (this.around === Direction.U) extent.v0 = -f64.MAX_SAFE_INTEGER;
    else extent.u0 = -f64.MAX_SAFE_INTEGER;
    return extent;
  }

  private loopsNear(rectangle: Rectangle): Numbers {
    const loops = this.loops;
    const near = borrow();
    if (loops.length <= FEW_LOOPS) {
      for (let index = 0; index < loops.length; index++) near.push(index);
      return near;
    }
    if (!this.tree) {
      for (let index = 0; index < loops.length; index++) this.reachOf(loops[index], true).toBox(addBox(near));
      this.tree = new BoxTree(near);
    }
    (this.tree as BoxTree).collectNear(rectangle.toBox(query), 0, near.resize(0));
    return near;
  }

  private crossesOddly(loop: LiftedLoop, u: f64, v: f64): bool {
    const inU = this.around === Direction.U;
    const near = loop.stepsNear(extent.set(u, inU ? u : Infinity, v, inU ? Infinity : v));
    let odd = false;
    for (let i = 0; i < near.length; i++) {
      const index = near.integerAt(i);
      const isClose = isInDoubt(loop.readStep(index, step), u, v, loop.rectangle);
      if (this.crossesRay(isClose ? loop.keptStep(index) : step, u, v, loop.rectangle, isClose ? MAX_HALVINGS : 0))
        odd = !odd;
    }
    giveBack(near);
    return odd;
  }

  /** Whether the ray crosses the step an odd number of times. The chord decides once the point is clear of the slack. */
  private crossesRay(part: Step, u: f64, v: f64, loop: Rectangle, halvings: i32): bool {
    if (halvings > 0 && isInDoubt(part, u, v, loop)) {
      return (
        this.crossesRay(part.low, u, v, loop, halvings - 1) !== this.crossesRay(part.high, u, v, loop, halvings - 1)
      );
    }
    const u0 = part.u0;
    const v0 = part.v0;
    if (this.around === Direction.U)
      return u0 <= u !== part.u1 <= u && v0 + ((u - u0) / (part.u1 - u0)) * (part.v1 - v0) > v;
    return v0 <= v !== part.v1 <= v && u0 + ((v - v0) / (part.v1 - v0)) * (part.u1 - u0) > u;
  }
}

function firstTurn(low: f64, high: f64, period: f64): f64 {
  return period > 0 ? Math.ceil((low - high) / period) : 0;
}

/** Not if the path strays only along its chord, as a parameter line does when it is run at an uneven speed. */
function isInDoubt(part: Step, u: f64, v: f64, loop: Rectangle): bool {
  if (!part.mayPass(u, v, 0, 0)) return false;
  const du = Math.abs(part.u1 - part.u0);
  const dv = Math.abs(part.v1 - part.v0);
  return du * part.vSlack + dv * part.uSlack > NO_STRAYING * (du * (loop.v1 - loop.v0) + dv * (loop.u1 - loop.u0));
}

function touchesCell(loop: LiftedLoop, cell: Rectangle): bool {
  const near = loop.stepsNear(cell);
  let touches: bool = false;
  for (let i = 0; i < near.length && !touches; i++) {
    const index = near.integerAt(i);
    touches = stepTouches(loop.readStep(index, step), cell, 0) && stepTouches(loop.keptStep(index), cell, MAX_HALVINGS);
  }
  giveBack(near);
  return touches;
}

function stepTouches(part: Step, cell: Rectangle, halvings: i32): bool {
  const uReach = cell.u1 - cell.uMiddle;
  const vReach = cell.v1 - cell.vMiddle;
  if (!part.mayPass(cell.uMiddle, cell.vMiddle, uReach, vReach)) return false;
  if ((part.uSlack <= uReach / 2 && part.vSlack <= vReach / 2) || halvings === 0) return true;
  if (cell.holds(part.u0, part.v0)) return true;
  return stepTouches(part.low, cell, halvings - 1) || stepTouches(part.high, cell, halvings - 1);
}
