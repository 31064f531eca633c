import { boxesMeet } from '../../geometry/box.js';
import { nearestTurn } from '../../geometry/parameter-range.js';
import { ACROSS, splitRectangle, type Direction, type Rectangle, type Uv } from '../../geometry/surface.js';
import { cellsOf } from '../../geometry/surface-cells.js';
import { isAnalytic } from '../../geometry/surfaces/analytic.js';
import type { Cut } from '../../geometry/trapezoids.js';
import { distance } from '../../geometry/vector.js';
import { WorkBudget } from '../../geometry/work-budget.js';
import type { Domain } from '../domain/domain.js';
import { nearestOnDomain } from '../nearest/nearest-on-domain.js';
import { followedContours, steadyDirection, straightContours } from './contours.js';
import { profileOf, sampleCell, sampleOver, type Grid, type Sample } from './height-grid.js';

/** The part of a host's parameter plane that comes within the tolerance of another domain's surface. */
export interface NearCells {
  readonly cells: Rectangle[];
  /** Where, inside the cells, the surfaces are exactly the tolerance apart. */
  readonly contours: Cut[];
}

const MAX_CELLS = 200_000;

const NO_SAMPLES: readonly Sample[] = [];

/** Where the surfaces hardly part, a height is linear enough when it bends by this share of the tolerance. */
const FLAT_ENOUGH = 1 / 500;

/** A cell that rises steadily is little wavier than a cubic, whatever the degree of its surface. */
const MOST_FIRST_STEPS = 4;

/** Nine samples speak for a cell only if it faces no more than this many patches of the other surface each way. */
const PATCHES_FACED = 2;

/** Halves the host's cells until each is clear of the other domain, within the tolerance of its surface, or has simple contours. */
export function nearCells(host: Domain, other: Domain, tolerance: number): NearCells {
  const found: NearCells = { cells: [], contours: [] };
  const budget = new WorkBudget(MAX_CELLS, 'the outline of an overlap');
  const pending = cellsOf(host.surface, host.rectangle).map((cell) => ({ cell, known: NO_SAMPLES }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { cell, known } = next;
    if (!boxesMeet(host.surface.box(cell), other.box(), tolerance) || host.classify(cell) === 'outside') continue;
    budget.spend();
    const grid = sampleCell(host, cell, other, known);
    const split = settle(host, cell, grid, other, tolerance, found);
    if (split) for (const half of splitRectangle(cell, split)) pending.push({ cell: half, known: samplesOf(grid) });
  }
  return found;
}

/** Adds the cell to `found` or drops it; or else says in which direction to halve it. */
function settle(
  host: Domain,
  cell: Rectangle,
  grid: Grid,
  other: Domain,
  tolerance: number,
  found: NearCells,
): Direction | undefined {
  const samples = samplesOf(grid);
  const middle = grid.v[1][1];
  const centre = middle.point;
  const radius = 1.25 * Math.max(...samples.map(({ point }) => distance(point, centre)));
  const isSurelyNear = middle.foot.distance < radius + tolerance && other.covers(middle.foot);
  if (!isSurelyNear && !nearestOnDomain(other, centre, radius + tolerance)) return undefined;
  const u = profileOf(grid.u);
  const v = profileOf(grid.v);
  const longer: Direction = u.length >= v.length ? 'u' : 'v';
  const divisible = radius > tolerance / 2;
  if (divisible && facesManyPatches(samples, other)) return longer;
  const heights = samples.map(({ height }) => height);
  const lowest = Math.min(...heights);
  const highest = Math.max(...heights);
  const doubt = u.bend + v.bend;
  if (lowest - doubt > tolerance || highest + doubt < -tolerance) return undefined;
  if (Math.max(highest, -lowest) + doubt > tolerance) {
    const twist = Math.abs(heights[0] - heights[2] - heights[6] + heights[8]) / 4;
    const allowed = tolerance * Math.max(FLAT_ENOUGH, Math.max(u.slope, v.slope) / 4);
    const search = { grid, tolerance, allowed };
    if (divisible && doubt + twist > allowed) {
      const steady = steadyDirection(search);
      if (!steady) return twist > doubt ? longer : u.bend > v.bend ? 'u' : 'v';
      const heightAt = (at: Uv): number => sampleOver(host, at, other, middle.foot).height;
      const steps = Math.min(MOST_FIRST_STEPS, host.surface.degree(ACROSS[steady]) + 1);
      for (const cut of followedContours(search, steady, heightAt, steps)) found.contours.push(cut);
    } else {
      found.contours.push(...straightContours(search));
    }
  }
  found.cells.push(cell);
  return undefined;
}

function samplesOf({ v: [first, second, third] }: Grid): readonly Sample[] {
  return first.concat(second, third);
}

function facesManyPatches(samples: readonly Sample[], { surface }: Domain): boolean {
  if (isAnalytic(surface)) return false;
  return (['u', 'v'] as const).some((direction) => {
    const feet = samples.map(({ foot }) =>
      nearestTurn(foot[direction], samples[4].foot[direction], surface[direction].period),
    );
    const from = Math.min(...feet);
    const to = Math.max(...feet);
    const spare = (to - from) / 1000;
    return surface.breaks(direction, from + spare, to - spare).length - 1 > PATCHES_FACED;
  });
}
