import { addBox, boxIn } from '../base/box';
import { BoxTree } from '../base/box-tree';
import { borrow, giveBack, Numbers, sortRecords } from '../base/numbers';
import { WorkBudget } from '../base/work-budget';
import { Uv } from '../surfaces/parameter-plane';

/** A straight cut in a parameter plane is u and v of its start, then of its end. */
const CUT_SIZE = 4;

export function pushCut(cuts: Numbers, u0: f64, v0: f64, u1: f64, v1: f64): void {
  cuts.push(u0);
  cuts.push(v0);
  cuts.push(u1);
  cuts.push(v1);
}

/** A cut that runs towards rising u. */
class Ramp {
  /** Its v in the middle of the current slab. */
  level: f64 = NaN;
  above: Trapezoid | null = null;

  constructor(
    readonly u0: f64,
    readonly v0: f64,
    readonly u1: f64,
    readonly v1: f64,
  ) {}

  levelAt(u: f64): f64 {
    return this.v0 + ((u - this.u0) / (this.u1 - this.u0)) * (this.v1 - this.v0);
  }

  /** The u at which two cross; NaN if they do not. */
  crossing(other: Ramp): f64 {
    const start = Math.max(this.u0, other.u0);
    const end = Math.min(this.u1, other.u1);
    const before = this.levelAt(start) - other.levelAt(start);
    const after = this.levelAt(end) - other.levelAt(end);
    return before * after < 0 ? start + ((end - start) * before) / (before - after) : NaN;
  }
}

/** What lies between two values of u, above one cut and below another. */
export class Trapezoid {
  /** `u1` moves on for as long as the sweep finds nothing in between. */
  constructor(
    readonly index: i32,
    readonly u0: f64,
    public u1: f64,
    readonly floor: Ramp,
    readonly ceiling: Ramp,
  ) {}

  low(u: f64): f64 {
    return this.floor.levelAt(u);
  }

  high(u: f64): f64 {
    return this.ceiling.levelAt(u);
  }

  /** The point at the shares `s` of its width and `t` of its height there. */
  pointAt(s: f64, t: f64, out: Uv): Uv {
    const u = this.u0 + s * (this.u1 - this.u0);
    return out.moveTo(u, this.low(u) + t * (this.high(u) - this.low(u)));
  }
}

/** Values of u are rounded to this share of their spread, 2^-32, so that a cut which is upright but for rounding is upright. */
const GRAIN: f64 = 1.0 / 4294967296;

/** An upright cut is its u, and its least and greatest v. */
const WALL_SIZE = 3;

const MAX_STEPS = 400_000_000;

function compare(a: f64, b: f64): i32 {
  return i32(a > b) - i32(a < b);
}

/**
 * Splits the plane between some cuts into trapezoids that no cut enters, by a sweep along u. The cuts may cross, repeat
 * each other or end anywhere, so that outlines need be neither closed nor oriented.
 */
export class Decomposition {
  readonly trapezoids: Trapezoid[] = [];
  /** Pairs of indices of trapezoids that share some of a side. */
  readonly neighbours: Numbers = new Numbers();
  private readonly ramps: Ramp[] = [];
  private readonly walls: Numbers = new Numbers();
  /** Every u at which a cut starts, ends or crosses another. */
  private readonly stops: Numbers = new Numbers();
  private readonly budget: WorkBudget = new WorkBudget(MAX_STEPS, 'an overlap');
  private least: f64 = Infinity;
  private grain: f64 = 1;
  private firstWall: i32 = 0;

  constructor(cuts: Numbers) {
    let most: f64 = -Infinity;
    for (let at = 0; at < cuts.length; at += 2) {
      this.least = Math.min(this.least, cuts[at]);
      most = Math.max(most, cuts[at]);
    }
    if (most > this.least) this.grain = GRAIN * (most - this.least);
    for (let at = 0; at < cuts.length; at += CUT_SIZE) {
      this.addCut(this.rounded(cuts[at]), cuts[at + 1], this.rounded(cuts[at + 2]), cuts[at + 3]);
    }
    if (this.ramps.length > 0) this.addCrossings();
    this.ramps.sort((a, b) => compare(a.u0, b.u0));
    sortRecords(this.walls, WALL_SIZE);
    sortRecords(this.stops, 1);
    this.sweep();
  }

  private rounded(u: f64): f64 {
    return this.least + Math.round((u - this.least) / this.grain) * this.grain;
  }

  private addCut(u0: f64, v0: f64, u1: f64, v1: f64): void {
    this.stops.push(u0);
    if (u0 !== u1) {
      this.stops.push(u1);
      this.ramps.push(u0 < u1 ? new Ramp(u0, v0, u1, v1) : new Ramp(u1, v1, u0, v0));
      return;
    }
    this.walls.push(u0);
    this.walls.push(Math.min(v0, v1));
    this.walls.push(Math.max(v0, v1));
  }

  private addCrossings(): void {
    const ramps = this.ramps;
    const boxes = borrow();
    const near = borrow();
    for (let i = 0; i < ramps.length; i++) {
      const ramp = ramps[i];
      addBox(boxes).set(ramp.u0, Math.min(ramp.v0, ramp.v1), 0, ramp.u1, Math.max(ramp.v0, ramp.v1), 0);
    }
    const tree = new BoxTree(boxes);
    for (let first = 0; first < ramps.length; first++) {
      tree.collectNear(boxIn(boxes, first), 0, near.resize(0));
      this.budget.spend(near.length);
      for (let i = 0; i < near.length; i++) {
        const u = near.integerAt(i) > first ? ramps[first].crossing(ramps[near.integerAt(i)]) : NaN;
        if (!isNaN(u)) this.stops.push(this.rounded(u));
      }
    }
    giveBack(near);
    giveBack(boxes);
  }

  private sweep(): void {
    const active: Ramp[] = [];
    let previous: Trapezoid[] = [];
    let current: Trapezoid[] = [];
    for (let stop = 1, waiting = 0; stop < this.stops.length; stop++) {
      const start = this.stops[stop - 1];
      const end = this.stops[stop];
      if (start === end) continue;
      let kept = 0;
      for (let i = 0; i < active.length; i++) if (active[i].u1 > start) active[kept++] = active[i];
      active.length = kept;
      while (waiting < this.ramps.length && this.ramps[waiting].u0 <= start) active.push(this.ramps[waiting++]);
      this.budget.spend(active.length);
      for (let i = 0; i < active.length; i++) active[i].level = active[i].levelAt((start + end) / 2);
      active.sort((a, b) => compare(a.level, b.level));
      const spare = previous;
      previous = current;
      current = spare;
      this.fillSlab(active, start, end, current);
      this.linkAcross(previous, current, start);
    }
  }

  /** Lists the trapezoids between neighbouring ramps, carrying on those that nothing has closed. */
  private fillSlab(active: Ramp[], start: f64, end: f64, slab: Trapezoid[]): void {
    const firstNew = this.trapezoids.length;
    while (this.firstWall < this.walls.length && this.walls[this.firstWall] < start) this.firstWall += WALL_SIZE;
    slab.length = 0;
    for (let i = 1; i < active.length; i++) {
      const floor = active[i - 1];
      const open = floor.above;
      if (!open || open.ceiling !== active[i] || open.u1 !== start || this.isWalled(open)) {
        floor.above = new Trapezoid(this.trapezoids.length, start, end, floor, active[i]);
        this.trapezoids.push(floor.above as Trapezoid);
      }
      const trapezoid = floor.above as Trapezoid;
      trapezoid.u1 = end;
      if (i > 1 && max(slab[i - 2].index, trapezoid.index) >= firstNew) this.link(slab[i - 2], trapezoid);
      slab.push(trapezoid);
    }
  }

  private isWalled(trapezoid: Trapezoid): bool {
    const walls = this.walls;
    const u = trapezoid.u1;
    for (let at = this.firstWall; at < walls.length && walls[at] === u; at += WALL_SIZE) {
      if (walls[at + 2] > trapezoid.low(u) && walls[at + 1] < trapezoid.high(u)) return true;
    }
    return false;
  }

  /** Pairs the trapezoids that end at `u` with those that start there and face them. Both lists rise in v. */
  private linkAcross(before: Trapezoid[], after: Trapezoid[], u: f64): void {
    for (let i = 0, j = 0; i < before.length && j < after.length;) {
      const ended = before[i];
      const started = after[j];
      if (ended.u1 !== u) i++;
      else if (started.u0 !== u) j++;
      else {
        if (Math.min(ended.high(u), started.high(u)) > Math.max(ended.low(u), started.low(u)))
          this.link(ended, started);
        if (ended.high(u) < started.high(u)) i++;
        else j++;
      }
    }
  }

  private link(first: Trapezoid, second: Trapezoid): void {
    this.neighbours.push(first.index);
    this.neighbours.push(second.index);
  }
}
