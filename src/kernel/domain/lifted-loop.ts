import { addBox, Box } from '../base/box';
import { BoxTree } from '../base/box-tree';
import { Direction } from '../base/direction';
import { borrow, giveBack, Numbers } from '../base/numbers';
import { Rectangle, Uv } from '../surfaces/parameter-plane';
import { ArcTrace } from '../traces/arc-trace';
import { SAMPLE_SIZE, SAMPLE_T, SAMPLE_U, SAMPLE_V, U_SLACK, V_SLACK } from '../traces/trace-sampling';
import { Step } from './step';

/** One use of a boundary curve in a loop. A seam, which is used twice, cuts the surface open but is no boundary. */
export class LoopUse {
  constructor(
    readonly trace: ArcTrace,
    readonly rising: bool,
    readonly seam: bool,
  ) {}
}

/** The record of a corner: u and v, the use that the step from it follows, and that step's offset in the trace. */
const USE = 2;
const SAMPLE = 3;
const CORNER_SIZE = 4;

/** In place of a use: a straight link over a gap, along a pole or along a side. */
export const LINK = -1;

/** In place of a position among the face's bounds: a loop that was added along a pole or a side of the surface. */
export const ADDED = -1;

/** Up to this many steps, looking at each is quicker than building a tree. */
const FEW_STEPS = 40;

/** Building one takes as long as about this many looks at every step, and most loops are asked less often. */
const FEW_QUERIES = 6;

const passing = new Step();
const extent = new Rectangle();
const query = new Box();

/**
 * A loop in the parameter plane, as a polyline without jumps of a period. Step i runs from corner i to corner i + 1.
 * The last corner is the first again, or on a wrapping loop the first moved by a period.
 */
export class LiftedLoop {
  corners: Numbers = borrow();
  /** How many periods in u and in v it ends away from its start. */
  readonly turns: Uv = new Uv().moveTo(0, 0);
  /** Holds it, with a little to spare where it is curved. */
  readonly rectangle: Rectangle = new Rectangle();
  /** In the parameter plane, positive counter-clockwise; for a loop that does not wrap, right to within `areaDoubt`. */
  area: f64 = 0;
  areaDoubt: f64 = 0;
  /** The greatest slacks of its steps. */
  readonly mostSlack: Uv = new Uv().moveTo(0, 0);
  private keptSteps: StaticArray<Step | null> | null = null;
  private tree: BoxTree | null = null;
  private queries: i32 = 0;

  /** `bound` is its position among the face's bounds, and `markedOuter` what the file says of that bound. */
  constructor(
    readonly uses: StaticArray<LoopUse>,
    readonly bound: i32,
    readonly markedOuter: bool,
  ) {}

  get stepCount(): i32 {
    return this.corners.length / CORNER_SIZE - 1;
  }

  get wraps(): bool {
    return this.turns.u !== 0 || this.turns.v !== 0;
  }

  get hasSeam(): bool {
    for (let i = 0; i < this.uses.length; i++) if (this.uses[i].seam) return true;
    return false;
  }

  /** By parts, the mean of the other parameter along a wrapping loop. Loops that do not cross lie in this order. */
  get level(): f64 {
    if (this.turns.u !== 0) return this.v(0) - this.polylineArea() / (this.u(this.stepCount) - this.u(0));
    return this.u(0) + this.polylineArea() / (this.v(this.stepCount) - this.v(0));
  }

  u(corner: i32): f64 {
    return this.corners[CORNER_SIZE * corner];
  }

  v(corner: i32): f64 {
    return this.corners[CORNER_SIZE * corner + 1];
  }

  along(corner: i32, direction: Direction): f64 {
    return this.corners[CORNER_SIZE * corner + direction];
  }

  /** Its position in `uses`, or `LINK`. */
  useOf(step: i32): i32 {
    return this.corners.integerAt(CORNER_SIZE * step + USE);
  }

  /** Goes on to a point. For a step with a use, `sample` is the offset in the trace of its lower parameter. */
  addCorner(u: f64, v: f64, use: i32 = LINK, sample: i32 = 0): LiftedLoop {
    const at = this.corners.length;
    const corners = this.corners.resize(at + CORNER_SIZE);
    if (at > 0) {
      corners[at - CORNER_SIZE + USE] = use;
      corners[at - CORNER_SIZE + SAMPLE] = sample;
    }
    corners[at + USE] = LINK;
    corners[at + SAMPLE] = 0;
    this.moveCorner(this.stepCount, u, v);
    return this;
  }

  moveCorner(corner: i32, u: f64, v: f64): void {
    this.corners[CORNER_SIZE * corner] = u;
    this.corners[CORNER_SIZE * corner + 1] = v;
  }

  /** Moves the corners from one on. */
  shift(first: i32, direction: Direction, by: f64): void {
    for (let at = CORNER_SIZE * first + direction; at < this.corners.length; at += CORNER_SIZE) this.corners[at] += by;
  }

  /** Whether the left of a wrapping loop is the side of rising level. */
  facesUp(orientation: f64): bool {
    return (this.turns.u - this.turns.v) * orientation > 0;
  }

  /** The shoelace area, as minus the integral of (v - its first value) du. */
  polylineArea(): f64 {
    let area: f64 = 0;
    for (let i = 1; i <= this.stepCount; i++) {
      area -= (this.u(i) - this.u(i - 1)) * ((this.v(i) + this.v(i - 1)) / 2 - this.v(0));
    }
    return area;
  }

  /** Fills in a step that is not to be halved. */
  readStep(index: i32, out: Step): Step {
    out.u0 = this.u(index);
    out.v0 = this.v(index);
    out.u1 = this.u(index + 1);
    out.v1 = this.v(index + 1);
    out.uSlack = out.vSlack = 0;
    out.trace = null;
    if (this.useOf(index) === LINK) return out;
    const use = this.uses[this.useOf(index)];
    const samples = use.trace.samples;
    const at = this.corners.integerAt(CORNER_SIZE * index + SAMPLE);
    const last = use.rising ? at + SAMPLE_SIZE : at;
    out.trace = use.trace;
    out.uSlack = samples[at + U_SLACK];
    out.vSlack = samples[at + V_SLACK];
    out.t0 = samples[(use.rising ? at : at + SAMPLE_SIZE) + SAMPLE_T];
    out.t1 = samples[last + SAMPLE_T];
    out.uShift = out.u1 - samples[last + SAMPLE_U];
    out.vShift = out.v1 - samples[last + SAMPLE_V];
    return out;
  }

  /** A step that keeps its halves: a search asks about many points beside the same few. */
  keptStep(index: i32): Step {
    if (!this.keptSteps) this.keptSteps = new StaticArray<Step | null>(this.stepCount);
    const steps = this.keptSteps as StaticArray<Step | null>;
    if (!steps[index]) steps[index] = this.readStep(index, new Step());
    return steps[index] as Step;
  }

  /** A borrowed list of the steps whose rectangles meet another, in no particular order. */
  stepsNear(rectangle: Rectangle): Numbers {
    const found = borrow();
    if (this.stepCount > FEW_STEPS && (this.tree !== null || this.queries++ >= FEW_QUERIES)) {
      this.treeOfSteps().collectNear(rectangle.toBox(query), 0, found);
      return found;
    }
    for (let index = 0, count = this.stepCount; index < count; index++) {
      if (this.keepsOutside(index, Direction.U, rectangle) || this.keepsOutside(index, Direction.V, rectangle))
        continue;
      if (this.readStep(index, passing).rectangle(extent).meets(rectangle)) found.push(index);
    }
    return found;
  }

  @inline
  private keepsOutside(index: i32, direction: Direction, rectangle: Rectangle): bool {
    const slack = this.mostSlack.along(direction);
    const first = this.along(index, direction);
    const last = this.along(index + 1, direction);
    const low = rectangle.low(direction);
    const high = rectangle.high(direction);
    return (first + slack < low && last + slack < low) || (first - slack > high && last - slack > high);
  }

  private treeOfSteps(): BoxTree {
    const known = this.tree;
    if (known) return known;
    const boxes = borrow();
    for (let i = 0; i < this.stepCount; i++) this.readStep(i, passing).rectangle(extent).toBox(addBox(boxes));
    const tree = new BoxTree(boxes);
    giveBack(boxes);
    this.tree = tree;
    return tree;
  }
}

export function largestLoop(loops: LiftedLoop[]): LiftedLoop {
  let largest = loops[0];
  for (let i = 1; i < loops.length; i++) if (Math.abs(loops[i].area) > Math.abs(largest.area)) largest = loops[i];
  return largest;
}

const NO_LOOPS: LiftedLoop[] = [];

/** Those that wrap, in the order given. It may be the same list. */
export function wrappingLoops(loops: LiftedLoop[]): LiftedLoop[] {
  if (loops.every((loop) => loop.wraps)) return loops;
  return loops.some((loop) => loop.wraps) ? loops.filter((loop) => loop.wraps) : NO_LOOPS;
}

/** Those that wrap, the lowest first. */
export function stackedLoops(loops: LiftedLoop[]): LiftedLoop[] {
  const wrapping = wrappingLoops(loops);
  if (wrapping.every((loop, i, all) => i === 0 || all[i - 1].level <= loop.level)) return wrapping;
  return wrapping.slice().sort((a, b) => i32(a.level > b.level) - i32(a.level < b.level));
}

/** Those that a bound of the face gives. */
export function writtenLoops(loops: LiftedLoop[]): LiftedLoop[] {
  return loops.some((loop) => loop.bound === ADDED) ? loops.filter((loop) => loop.bound !== ADDED) : loops;
}
