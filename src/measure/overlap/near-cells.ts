import { boxesMeet } from '../../geometry/box.js';
import { nearestTurn } from '../../geometry/parameter-range.js';
import type { Direction, Rectangle, Uv } from '../../geometry/surface.js';
import { cellsOf } from '../../geometry/surface-projection.js';
import type { Cut } from '../../geometry/trapezoids.js';
import { distance, dot, subtract, type Vec3 } from '../../geometry/vector.js';
import { WorkBudget } from '../../geometry/work-budget.js';
import type { Domain } from '../domain/domain.js';
import { isAnalytic } from '../nearest/boundary.js';
import { footOnSurface, nearestOnDomain, usableRectangle } from '../nearest/nearest-on-domain.js';
import { normalAt, pointAt } from './contact.js';

/** The part of a host's parameter plane that comes within the tolerance of another domain's surface. */
export interface NearCells {
  readonly cells: Rectangle[];
  /** Where, inside the cells, the surfaces are exactly the tolerance apart. */
  readonly contours: Cut[];
}

interface Sample extends Uv {
  readonly point: Vec3;
  readonly foot: Uv;
  /** Signed, over the other surface, or beyond its sides over its tangent plane. */
  readonly height: number;
}

/** Nine samples of a cell: `grid[i][j]`, i along u. */
type Grid = readonly (readonly Sample[])[];

const MAX_CELLS = 200_000;

/** Where the surfaces hardly part, a height is linear enough when it bends by this share of the tolerance. */
const FLAT_ENOUGH = 1 / 500;

/** Nine samples speak for a cell only if it faces no more than this many patches of the other surface each way. */
const PATCHES_FACED = 2;

/** Halves the host's cells until each is clear of the other domain, within the tolerance of its surface, or cut by a straight contour. */
export function nearCells(host: Domain, other: Domain, tolerance: number): NearCells {
  const found: NearCells = { cells: [], contours: [] };
  const budget = new WorkBudget(MAX_CELLS, 'the outline of an overlap');
  const pending = cellsOf(host.surface, usableRectangle(host));
  for (let cell = pending.pop(); cell; cell = pending.pop()) {
    if (!boxesMeet(host.surface.box(cell), other.box(), tolerance) || host.classify(cell) === 'outside') continue;
    budget.spend();
    const split = settle(cell, sampleCell(host, cell, other), other, tolerance, found);
    if (split) pending.push(...halves(cell, split));
  }
  return found;
}

function sampleCell(host: Domain, { u0, u1, v0, v1 }: Rectangle, other: Domain): Grid {
  return [u0, (u0 + u1) / 2, u1].map((u) =>
    [v0, (v0 + v1) / 2, v1].map((v) => {
      const point = pointAt(host, { u, v });
      const foot = footOnSurface(other, point);
      const offset = subtract(point, pointAt(other, foot));
      const normal = normalAt(other, foot);
      const height = dot(normal, normal) > 0 ? dot(offset, normal) : foot.distance;
      return { u, v, point, foot, height };
    }),
  );
}

/** Adds the cell to `found` or drops it; or else says in which direction to halve it. */
function settle(
  cell: Rectangle,
  grid: Grid,
  other: Domain,
  tolerance: number,
  found: NearCells,
): Direction | undefined {
  const samples = grid.flat();
  const centre = grid[1][1].point;
  const radius = 1.25 * Math.max(...samples.map(({ point }) => distance(point, centre)));
  if (!nearestOnDomain(other, centre, radius + tolerance)) return undefined;
  const u = profileOf([0, 1, 2].map((j) => grid.map((row) => row[j])));
  const v = profileOf(grid);
  const longer: Direction = u.length >= v.length ? 'u' : 'v';
  const divisible = radius > tolerance / 2;
  if (divisible && facesManyPatches(samples, other)) return longer;
  const heights = samples.map(({ height }) => height);
  const [lowest, highest] = [Math.min(...heights), Math.max(...heights)];
  const doubt = u.bend + v.bend;
  if (lowest - doubt > tolerance || highest + doubt < -tolerance) return undefined;
  if (Math.max(highest, -lowest) + doubt > tolerance) {
    const twist = Math.abs(heights[0] - heights[2] - heights[6] + heights[8]) / 4;
    const allowed = tolerance * Math.max(FLAT_ENOUGH, Math.max(u.slope, v.slope) / 4);
    if (divisible && doubt + twist > allowed) return twist > doubt ? longer : u.bend > v.bend ? 'u' : 'v';
    addContours(grid, tolerance, found.contours);
  }
  found.cells.push(cell);
  return undefined;
}

/** How the height changes along three parallel lines of three samples. */
function profileOf(lines: Grid): { length: number; slope: number; bend: number } {
  let [length, rise, bend] = [0, 0, 0];
  for (const [first, middle, last] of lines) {
    length = Math.max(length, distance(first.point, middle.point) + distance(middle.point, last.point));
    rise = Math.max(rise, Math.abs(last.height - first.height));
    bend = Math.max(bend, Math.abs(middle.height - (first.height + last.height) / 2));
  }
  return { length, slope: length > 0 ? rise / length : 0, bend };
}

function facesManyPatches(samples: readonly Sample[], { surface }: Domain): boolean {
  if (isAnalytic(surface)) return false;
  return (['u', 'v'] as const).some((direction) => {
    const feet = samples.map(({ foot }) =>
      nearestTurn(foot[direction], samples[4].foot[direction], surface[direction].period),
    );
    const [from, to] = [Math.min(...feet), Math.max(...feet)];
    const spare = (to - from) / 1000;
    return surface.breaks(direction, from + spare, to - spare).length - 1 > PATCHES_FACED;
  });
}

function addContours(grid: Grid, tolerance: number, contours: Cut[]): void {
  for (const apex of [grid[0][2], grid[2][0]]) {
    const triangle = [grid[0][0], apex, grid[2][2]];
    for (const level of [-tolerance, tolerance]) {
      const ends = triangle.flatMap((from, i) => {
        const to = triangle[(i + 1) % 3];
        if (from.height > level === to.height > level) return [];
        const share = (level - from.height) / (to.height - from.height);
        return [{ u: from.u + share * (to.u - from.u), v: from.v + share * (to.v - from.v) }];
      });
      if (ends.length === 2) contours.push([ends[0], ends[1]]);
    }
  }
}

function halves(cell: Rectangle, direction: Direction): Rectangle[] {
  const [u, v] = [(cell.u0 + cell.u1) / 2, (cell.v0 + cell.v1) / 2];
  return direction === 'u'
    ? [
        { ...cell, u1: u },
        { ...cell, u0: u },
      ]
    : [
        { ...cell, v1: v },
        { ...cell, v0: v },
      ];
}
