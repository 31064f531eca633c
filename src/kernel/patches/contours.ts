// The lines in a cell on which the height is plus or minus the tolerance, as cuts.

import { acrossOf, Direction } from '../base/direction';
import { giveBack, Numbers } from '../base/numbers';
import { endsOf } from '../base/parameter-range';
import { Domain } from '../domain/domain';
import { sampleAt } from '../search/peak-search';
import { findRoot, ScalarFunction } from '../search/scalar-function';
import { HeightGrid, HeightSample } from './height-grid';
import { pushCut } from './trapezoids';

/** A parabola turns back only when it bends by twice this share of its rise. */
const STEADY_BEND: f64 = 1.0 / 8;

/** Lines whose rises are within this ratio have none between them that is level. */
const LIKE_RISES: f64 = 1.0 / 4;

/** A point of a contour is placed this many times more exactly than the cuts between such points. */
const FINER: f64 = 8;

/** A cell that rises steadily is little wavier than a cubic, whatever the degree of its surface. */
const MOST_FIRST_STEPS = 4;

/** For a cell in which the height is as good as linear. */
export function addStraightContours(grid: HeightGrid, tolerance: f64, cuts: Numbers): void {
  const first = grid.on(Direction.U, 0, 0);
  const last = grid.on(Direction.U, 2, 2);
  for (let line = 2; line >= 0; line -= 2) {
    const apex = grid.on(Direction.U, line, 2 - line);
    for (let sign: f64 = -1; sign <= 1; sign += 2) {
      // A level crosses two sides of a triangle or none.
      addCrossing(first, apex, sign * tolerance, cuts);
      addCrossing(apex, last, sign * tolerance, cuts);
      addCrossing(last, first, sign * tolerance, cuts);
    }
  }
}

function addCrossing(from: HeightSample, to: HeightSample, level: f64, cuts: Numbers): void {
  if (from.height > level === to.height > level) return;
  const share = (level - from.height) / (to.height - from.height);
  cuts.push(from.at.u + share * (to.at.u - from.at.u));
  cuts.push(from.at.v + share * (to.at.v - from.at.v));
}

function risesSteadily(grid: HeightGrid, direction: Direction, line: i32): bool {
  return grid.bend(direction, line) < STEADY_BEND * Math.abs(grid.rise(direction, line));
}

function hidesNoCrossing(grid: HeightGrid, direction: Direction, line: i32, tolerance: f64, allowed: f64): bool {
  const bend = grid.bend(direction, line);
  if (risesSteadily(grid, direction, line) || bend <= allowed) return true;
  let lowest: f64 = Infinity;
  let highest: f64 = -Infinity;
  for (let place = 0; place < 3; place++) {
    lowest = Math.min(lowest, grid.on(direction, line, place).height - bend);
    highest = Math.max(highest, grid.on(direction, line, place).height + bend);
  }
  return (tolerance < lowest || tolerance > highest) && (-tolerance < lowest || -tolerance > highest);
}

/**
 * Whether every line of the cell along a direction meets each level once at most, so that the contours are graphs.
 * `allowed` is by how much the height on a cut may miss its level.
 */
export function isSteadyAlong(grid: HeightGrid, direction: Direction, tolerance: f64, allowed: f64): bool {
  for (let line = 0; line < 3; line++) {
    if (!risesSteadily(grid, direction, line)) return false;
    for (let other = 0; other < 3; other++)
      if (!(grid.rise(direction, line) / grid.rise(direction, other) > LIKE_RISES)) return false;
  }
  const across = acrossOf(direction);
  return hidesNoCrossing(grid, across, 0, tolerance, allowed) && hidesNoCrossing(grid, across, 2, tolerance, allowed);
}

const probe = new HeightSample();

/**
 * Follows the contours of a cell that rises steadily in `direction`, in a few steps or as many more as they bend. A
 * long, thin overlap takes a few cuts this way, and thousands of cells that are small enough to be linear.
 */
export class ContourFollower extends ScalarFunction {
  private readonly low: f64;
  private readonly high: f64;
  private resolution: f64 = 0;
  private shortestStep: f64 = 0;
  private level: f64 = 0;
  /** The line that is being searched, and the excess of the height over the level at its two ends. */
  private line: f64 = 0;
  private atLow: f64 = NaN;
  private atHigh: f64 = NaN;

  constructor(
    private readonly host: Domain,
    private readonly other: Domain,
    private readonly grid: HeightGrid,
    private readonly direction: Direction,
    private readonly cuts: Numbers,
  ) {
    super();
    this.low = grid.cell.low(direction);
    this.high = grid.cell.high(direction);
  }

  addContours(tolerance: f64, allowed: f64): void {
    const across = acrossOf(this.direction);
    const ends = endsOf(this.grid.cell.low(across), this.grid.cell.high(across));
    const steps = min(MOST_FIRST_STEPS, this.host.surface.degree(across) + 1);
    this.resolution = allowed / this.grid.greatestRise(this.direction);
    this.shortestStep = ((ends[1] - ends[0]) * tolerance) / this.grid.length(across);
    for (let sign: f64 = -1; sign <= 1; sign += 2) {
      this.level = sign * tolerance;
      let last = this.crossingAt(ends[0]);
      for (let i = 1; i <= steps; i++) {
        const line = sampleAt(ends, 1, i, steps);
        const next = this.crossingAt(line);
        this.follow(sampleAt(ends, 1, i - 1, steps), last, line, next);
        last = next;
      }
    }
    giveBack(ends);
  }

  at(t: f64, _side: i32): f64 {
    return t === this.low ? this.atLow : t === this.high ? this.atHigh : this.excessAt(t);
  }

  private excessAt(t: f64): f64 {
    probe.at.moveAlong(this.direction, t, this.line);
    return probe.measure(this.host, this.other, this.grid.middle.foot) - this.level;
  }

  /** Where the contour is outside the cell, the side that it has left by stands in for it. */
  private crossingAt(line: f64): f64 {
    this.line = line;
    this.atLow = this.excessAt(this.low);
    this.atHigh = this.excessAt(this.high);
    if (this.atLow * this.atHigh >= 0) return Math.abs(this.atLow) < Math.abs(this.atHigh) ? this.low : this.high;
    return findRoot(this, this.low, this.high, this.resolution / FINER);
  }

  /** Between its crossings with two lines. */
  private follow(firstLine: f64, first: f64, lastLine: f64, last: f64): void {
    const line = (firstLine + lastLine) / 2;
    const middle = this.crossingAt(line);
    const strays = Math.abs(middle - (first + last) / 2) > this.resolution * (this.high - this.low);
    if (strays && lastLine - firstLine > this.shortestStep) {
      this.follow(firstLine, first, line, middle);
      this.follow(line, middle, lastLine, last);
    } else if (first !== last || (first !== this.low && first !== this.high)) {
      this.addCut(firstLine, first, line, middle);
      this.addCut(line, middle, lastLine, last);
    }
  }

  private addCut(firstLine: f64, first: f64, lastLine: f64, last: f64): void {
    if (this.direction === Direction.U) pushCut(this.cuts, first, firstLine, last, lastLine);
    else pushCut(this.cuts, firstLine, first, lastLine, last);
  }
}
