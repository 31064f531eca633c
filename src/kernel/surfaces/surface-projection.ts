import { addBox, Box } from '../base/box';
import { BoxTree } from '../base/box-tree';
import { borrow, giveBack, Numbers } from '../base/numbers';
import { NEGLIGIBLE_DISTANCE } from '../base/tolerances';
import { squaredDistance, Vec3, vectorIn } from '../base/vector';
import { Foot, Rectangle } from './parameter-plane';
import { CellGrid, Surface } from './surface';
import { descendOnSurface } from './surface-descent';

/** Says which feet count. */
export interface FootFilter {
  accepts(foot: Foot): bool;
}

/** A surface that can bound a cell more loosely than its own box does, where that is cheaper. */
export interface RoughlyBounded {
  roughBox(cell: Rectangle, out: Box): Box;
}

const cell = new Rectangle();
const trial = new Foot();
const inCell = new Foot();

/** Finds nearest points on a finite rectangle of any surface, cell by cell. */
export class RectangleProjector {
  private readonly grid: CellGrid;
  private readonly tree: BoxTree;
  /** The true boxes of the cells, where the tree has rough ones. */
  private readonly boxes: StaticArray<Box | null> | null;
  private readonly seeds: StaticArray<Numbers | null>;

  constructor(
    private readonly surface: Surface,
    rectangle: Rectangle,
    rough: RoughlyBounded | null,
  ) {
    const grid = new CellGrid(surface, rectangle);
    const boxes = borrow();
    for (let index = 0; index < grid.count; index++) {
      if (rough) rough.roughBox(grid.cell(index, cell), addBox(boxes));
      else surface.box(grid.cell(index, cell), addBox(boxes));
    }
    this.grid = grid;
    this.tree = new BoxTree(boxes);
    this.boxes = rough ? new StaticArray<Box | null>(grid.count) : null;
    this.seeds = new StaticArray<Numbers | null>(grid.count);
    giveBack(boxes);
  }

  /**
   * Only feet that are nearer than `limit`, and that `filter` takes, count. With none, the distance is `limit`.
   * `roughly` is that of `descendOnSurface`.
   */
  project(point: Vec3, limit: f64, roughly: f64, filter: FootFilter | null, best: Foot): Foot {
    const tree = this.tree;
    const pending = tree.startNearest(point);
    this.grid.cell(0, cell);
    best.set(cell.u0, cell.v0, limit);
    let index = tree.nextNearest(pending, point, limit);
    for (; index >= 0; index = tree.nextNearest(pending, point, best.distance - NEGLIGIBLE_DISTANCE)) {
      if (best.distance < Infinity && !this.mayReach(index, point, best.distance)) continue;
      const foot = this.projectOntoCell(index, point, roughly);
      if (foot.distance < best.distance && (!filter || filter.accepts(foot))) best.copy(foot);
    }
    giveBack(pending);
    return best;
  }

  private mayReach(index: i32, point: Vec3, limit: f64): bool {
    const boxes = this.boxes;
    if (!boxes) return true;
    let box = boxes[index];
    if (!box) box = this.surface.box(this.grid.cell(index, cell), new Box());
    boxes[index] = box;
    return box.distanceTo(point) < limit;
  }

  /** Descends from every seed that is nearer than its four neighbours. */
  private projectOntoCell(index: i32, point: Vec3, roughly: f64): Foot {
    const rows = this.surface.uDegree + 1;
    const columns = this.surface.vDegree + 1;
    const seeds = this.seedsOf(index);
    const away = borrow().resize(rows * columns);
    for (let at = 0; at < away.length; at++) away[at] = squaredDistance(vectorIn(seeds, at), point);
    this.grid.cell(index, cell);
    inCell.set(cell.u0, cell.v0, Infinity);
    for (let i = 0, at = 0; i < rows; i++) {
      for (let j = 0; j < columns; j++, at++) {
        if ((i > 0 && away[at - columns] <= away[at]) || (i < rows - 1 && away[at + columns] < away[at])) continue;
        if ((j > 0 && away[at - 1] <= away[at]) || (j < columns - 1 && away[at + 1] < away[at])) continue;
        trial.moveTo(seedParameter(cell.u0, cell.u1, i, rows), seedParameter(cell.v0, cell.v1, j, columns));
        if (descendOnSurface(this.surface, point, cell, roughly, trial).distance < inCell.distance) inCell.copy(trial);
      }
    }
    giveBack(away);
    return inCell;
  }

  private seedsOf(index: i32): Numbers {
    const known = this.seeds[index];
    if (known) return known;
    const rows = this.surface.uDegree + 1;
    const columns = this.surface.vDegree + 1;
    const seeds = new Numbers().resize(3 * rows * columns);
    this.grid.cell(index, cell);
    for (let i = 0; i < rows; i++) {
      const u = seedParameter(cell.u0, cell.u1, i, rows);
      for (let j = 0; j < columns; j++) {
        this.surface.pointAt(u, seedParameter(cell.v0, cell.v1, j, columns), vectorIn(seeds, i * columns + j));
      }
    }
    this.seeds[index] = seeds;
    return seeds;
  }
}

/** Seeds keep off the sides of a cell, where a pole would give a descent no direction. */
function seedParameter(from: f64, to: f64, index: i32, count: i32): f64 {
  return from + ((to - from) * (f64(index) + 0.5)) / count;
}
