import { distanceToBox, type Box } from './box.js';
import { BoxTree } from './box-tree.js';
import { SURFACE_RESULT_SIZE, type Foot, type Rectangle, type Surface } from './surface.js';
import { descendOnSurface } from './surface-descent.js';
import { NEGLIGIBLE_DISTANCE } from './tolerances.js';
import { hypot, type Vec3 } from './vector.js';

/** The smooth cells of a finite rectangle, row by row along u. */
export function cellsOf(surface: Surface, { u0, u1, v0, v1 }: Rectangle): Rectangle[] {
  const us = surface.breaks('u', u0, u1);
  const vs = surface.breaks('v', v0, v1);
  const cells: Rectangle[] = [];
  for (let i = 1; i < us.length; i++) {
    for (let j = 1; j < vs.length; j++) cells.push({ u0: us[i - 1], u1: us[i], v0: vs[j - 1], v1: vs[j] });
  }
  return cells;
}

const result = new Float64Array(SURFACE_RESULT_SIZE);

/** Finds nearest points on a finite rectangle of any surface, cell by cell. */
export class RectangleProjector {
  private readonly cells: Rectangle[];
  private readonly tree: BoxTree;
  private readonly boxes = new Map<number, Box>();
  private readonly seeds = new Map<number, number[]>();
  private readonly uSeeds: number;
  private readonly vSeeds: number;

  /** `roughBox` may bound a cell more loosely than the surface's own box does, if it is cheaper. */
  constructor(
    private readonly surface: Surface,
    rectangle: Rectangle,
    roughBox: (cell: Rectangle) => Box = (cell) => surface.box(cell),
  ) {
    this.cells = cellsOf(surface, rectangle);
    this.tree = new BoxTree(this.cells.map(roughBox));
    this.uSeeds = surface.degree('u') + 1;
    this.vSeeds = surface.degree('v') + 1;
  }

  /**
   * Only feet that are nearer than `limit`, and that `accepts` takes, count. With none, the distance is `limit`.
   * `roughly` is that of `descendOnSurface`.
   */
  project(point: Vec3, limit: number = Infinity, accepts?: (foot: Foot) => boolean, roughly: number = 0): Foot {
    let best: Foot = { u: this.cells[0].u0, v: this.cells[0].v0, distance: limit };
    this.tree.nearest(point, limit, (index) => {
      if (best.distance === Infinity || distanceToBox(point, this.boxOf(index)) < best.distance) {
        const foot = this.projectOntoCell(index, point, roughly);
        if (foot.distance < best.distance && (!accepts || accepts(foot))) best = foot;
      }
      return best.distance - NEGLIGIBLE_DISTANCE;
    });
    return best;
  }

  /** Descends from every seed that is nearer than its four neighbours. */
  private projectOntoCell(index: number, point: Vec3, roughly: number): Foot {
    const { uSeeds, vSeeds } = this;
    const cell = this.cells[index];
    const seeds = this.seedsOf(index);
    const away: number[] = [];
    for (let at = 0; at < seeds.length; at += 3) {
      away.push(hypot(seeds[at] - point[0], seeds[at + 1] - point[1], seeds[at + 2] - point[2]));
    }
    let best: Foot = { u: cell.u0, v: cell.v0, distance: Infinity };
    for (let i = 0, at = 0; i < uSeeds; i++) {
      for (let j = 0; j < vSeeds; j++, at++) {
        if ((i > 0 && away[at - vSeeds] <= away[at]) || (i < uSeeds - 1 && away[at + vSeeds] < away[at])) continue;
        if ((j > 0 && away[at - 1] <= away[at]) || (j < vSeeds - 1 && away[at + 1] < away[at])) continue;
        const u = seedParameter(cell.u0, cell.u1, i, uSeeds);
        const foot = descendOnSurface(
          this.surface,
          point,
          u,
          seedParameter(cell.v0, cell.v1, j, vSeeds),
          cell,
          roughly,
        );
        if (foot.distance < best.distance) best = foot;
      }
    }
    return best;
  }

  private boxOf(index: number): Box {
    const box = this.boxes.get(index) ?? this.surface.box(this.cells[index]);
    this.boxes.set(index, box);
    return box;
  }

  private seedsOf(index: number): number[] {
    const known = this.seeds.get(index);
    if (known) return known;
    const { u0, u1, v0, v1 } = this.cells[index];
    const seeds: number[] = [];
    for (let i = 0; i < this.uSeeds; i++) {
      for (let j = 0; j < this.vSeeds; j++) {
        this.surface.evaluate(seedParameter(u0, u1, i, this.uSeeds), seedParameter(v0, v1, j, this.vSeeds), 0, result);
        seeds.push(result[0], result[1], result[2]);
      }
    }
    this.seeds.set(index, seeds);
    return seeds;
  }
}

/** Seeds keep off the sides of a cell, where a pole would give a descent no direction. */
function seedParameter(from: number, to: number, index: number, count: number): number {
  return from + ((to - from) * (index + 0.5)) / count;
}
