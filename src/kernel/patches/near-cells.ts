import { Box } from '../base/box';
import { acrossOf, Direction } from '../base/direction';
import { borrow, giveBack, Numbers } from '../base/numbers';
import { nearestTurn } from '../base/parameter-range';
import { distance } from '../base/vector';
import { WorkBudget } from '../base/work-budget';
import { Domain } from '../domain/domain';
import { Coverage } from '../domain/loop-set';
import { TrimmedDomain } from '../domain/trimmed-domain';
import { nearestOnDomain } from '../nearest/nearest-on-domain';
import { DomainCells } from '../overlap/domain-cells';
import { Foot, Rectangle } from '../surfaces/parameter-plane';
import { Surface } from '../surfaces/surface';
import { addStraightContours, ContourFollower, isSteadyAlong } from './contours';
import { GRID_SIZE, HeightGrid, HeightSample, RecentSamples } from './height-grid';
import { pushCut } from './trapezoids';

const MAX_CELLS = 200_000;

/** A cell that is halved this often does not shrink, as where a surface jumps. */
const MAX_DEPTH = 400;

/** Where the surfaces hardly part, a height is linear enough when it bends by this share of the tolerance. */
const FLAT_ENOUGH: f64 = 1.0 / 500;

/** Nine samples speak for a cell only if it faces no more than this many patches of the other surface each way. */
const PATCHES_FACED = 2;

/** No point of a cell is farther from its middle than this many times the farthest sample. */
const BEYOND_SAMPLES: f64 = 1.25;

const box = new Box();
const foot = new Foot();

/**
 * The part of a host's parameter plane that comes within the tolerance of another domain's surface. Its cells are halved
 * until each is clear of the other domain, within the tolerance of its surface, or has simple contours.
 */
export class NearCells {
  /** Around all the cells. */
  readonly rectangle: Rectangle = new Rectangle();
  /** The sides of the cells, and where inside them the surfaces are exactly the tolerance apart. */
  readonly cuts: Numbers = borrow();
  /** One for each depth. */
  private readonly grids: HeightGrid[] = [];
  private readonly known: RecentSamples = new RecentSamples();
  private readonly budget: WorkBudget = new WorkBudget(MAX_CELLS, 'the outline of an overlap');

  constructor(
    private readonly host: TrimmedDomain,
    private readonly other: Domain,
    private readonly tolerance: f64,
  ) {
    const cells = DomainCells.of(host);
    const near = cells.near(other.box, tolerance);
    for (let i = 0; i < near.length; i++) {
      this.gridAt(0).cell.setMoved(cells.cells[near.integerAt(i)].rectangle, 0, 0);
      this.visit(0);
    }
    giveBack(near);
  }

  private gridAt(depth: i32): HeightGrid {
    if (depth === this.grids.length) this.grids.push(new HeightGrid());
    return this.grids[depth];
  }

  private visit(depth: i32): void {
    const grid = this.grids[depth];
    const cell = grid.cell;
    const tolerance = this.tolerance;
    if (!this.host.surface.box(cell, box).meets(this.other.box, tolerance)) return;
    if (this.host.loopSet.classify(cell) === Coverage.Outside) return;
    this.budget.spend(depth < MAX_DEPTH ? 1 : MAX_CELLS);
    grid.measure(this.host, this.other, this.known);
    let radius: f64 = 0;
    for (let i = 0; i < GRID_SIZE; i++)
      radius = Math.max(radius, BEYOND_SAMPLES * distance(grid.samples[i].point, grid.middle.point));
    if (!this.isWithin(grid.middle, radius + tolerance)) return;
    const isDivisible = radius > tolerance / 2;
    if (isDivisible && this.facesManyPatches(grid)) this.halve(depth, longerDirection(grid));
    else this.settle(depth, isDivisible);
  }

  private isWithin(sample: HeightSample, limit: f64): bool {
    if (sample.foot.distance < limit && this.other.covers(sample.foot)) return true;
    return nearestOnDomain(this.other, sample.point, limit, foot) !== Coverage.Outside;
  }

  private halve(depth: i32, direction: Direction): void {
    const cell = this.grids[depth].cell;
    const half = this.gridAt(depth + 1).cell;
    const across = acrossOf(direction);
    half.setAlong(direction, cell.low(direction), cell.middle(direction), cell.low(across), cell.high(across));
    this.visit(depth + 1);
    half.setAlong(direction, cell.middle(direction), cell.high(direction), cell.low(across), cell.high(across));
    this.visit(depth + 1);
  }

  /** Keeps a cell, drops it or halves it, by its heights. */
  private settle(depth: i32, isDivisible: bool): void {
    const grid = this.grids[depth];
    const tolerance = this.tolerance;
    let lowest: f64 = Infinity;
    let highest: f64 = -Infinity;
    for (let i = 0; i < GRID_SIZE; i++) {
      lowest = Math.min(lowest, grid.samples[i].height);
      highest = Math.max(highest, grid.samples[i].height);
    }
    const doubt = grid.greatestBend(Direction.U) + grid.greatestBend(Direction.V);
    if (lowest - doubt > tolerance || highest + doubt < -tolerance) return;
    if (Math.max(highest, -lowest) + doubt > tolerance) {
      const twist = Math.abs(grid.rise(Direction.U, 0) - grid.rise(Direction.U, 2)) / 4;
      const allowed = tolerance * Math.max(FLAT_ENOUGH, Math.max(grid.slope(Direction.U), grid.slope(Direction.V)) / 4);
      if (!isDivisible || !(doubt + twist > allowed)) addStraightContours(grid, tolerance, this.cuts);
      else if (!this.followsContours(grid, allowed)) {
        const moreBent = grid.greatestBend(Direction.U) > grid.greatestBend(Direction.V) ? Direction.U : Direction.V;
        return this.halve(depth, twist > doubt ? longerDirection(grid) : moreBent);
      }
    }
    this.keep(grid.cell);
  }

  /** False if the cell rises steadily in neither direction. */
  private followsContours(grid: HeightGrid, allowed: f64): bool {
    let direction = grid.slope(Direction.V) > grid.slope(Direction.U) ? Direction.V : Direction.U;
    if (!isSteadyAlong(grid, direction, this.tolerance, allowed)) direction = acrossOf(direction);
    if (!isSteadyAlong(grid, direction, this.tolerance, allowed)) return false;
    new ContourFollower(this.host, this.other, grid, direction, this.cuts).addContours(this.tolerance, allowed);
    return true;
  }

  private keep(cell: Rectangle): void {
    this.rectangle.include(cell);
    pushCut(this.cuts, cell.u0, cell.v0, cell.u1, cell.v0);
    pushCut(this.cuts, cell.u1, cell.v0, cell.u1, cell.v1);
    pushCut(this.cuts, cell.u1, cell.v1, cell.u0, cell.v1);
    pushCut(this.cuts, cell.u0, cell.v1, cell.u0, cell.v0);
  }

  private facesManyPatches(grid: HeightGrid): bool {
    const surface = this.other.surface;
    if (surface.isAnalytic()) return false;
    return (
      patchesFaced(grid, surface, Direction.U) > PATCHES_FACED ||
      patchesFaced(grid, surface, Direction.V) > PATCHES_FACED
    );
  }
}

function longerDirection(grid: HeightGrid): Direction {
  return grid.length(Direction.U) >= grid.length(Direction.V) ? Direction.U : Direction.V;
}

/** Feet that reach into a patch by less than this share of their spread do not count for it. */
const SPARE: f64 = 1e-3;

function patchesFaced(grid: HeightGrid, surface: Surface, direction: Direction): i32 {
  let from: f64 = Infinity;
  let to: f64 = -Infinity;
  for (let i = 0; i < GRID_SIZE; i++) {
    const t = nearestTurn(
      grid.samples[i].foot.along(direction),
      grid.middle.foot.along(direction),
      surface.range(direction).period,
    );
    from = Math.min(from, t);
    to = Math.max(to, t);
  }
  const breaks = surface.breaksIn(direction, from + SPARE * (to - from), to - SPARE * (to - from));
  const count = breaks.length - 1;
  giveBack(breaks);
  return count;
}
