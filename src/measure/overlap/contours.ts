import { findRoot } from '../../geometry/scalar-search.js';
import { ACROSS, DIRECTIONS, uvOf, type Direction, type Uv } from '../../geometry/surface.js';
import type { Cut } from '../../geometry/trapezoids.js';
import { bendOf, profileOf, riseOf, type Grid, type SampleLine } from './height-grid.js';

/** The lines in a cell on which the height is plus or minus the tolerance. */
export interface ContourSearch {
  readonly grid: Grid;
  readonly tolerance: number;
  /** By how much the height on a cut may miss its level. */
  readonly allowed: number;
}

/** The contours of a cell in which the height is as good as linear. */
export function straightContours({ grid: { v: lines }, tolerance }: ContourSearch): Cut[] {
  const contours: Cut[] = [];
  for (const apex of [lines[0][2], lines[2][0]]) {
    const triangle = [lines[0][0], apex, lines[2][2]];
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
  return contours;
}

/** A parabola turns back only when it bends by twice this share of its rise. */
const STEADY_BEND = 1 / 8;

/** Lines whose rises are within this ratio have none between them that is level. */
const LIKE_RISES = 1 / 4;

function risesSteadily(line: SampleLine): boolean {
  return bendOf(line) < STEADY_BEND * Math.abs(riseOf(line));
}

/** A direction along which every line of the cell meets each level once at most, so that the contours are graphs. */
export function steadyDirection({ grid, tolerance, allowed }: ContourSearch): Direction | undefined {
  const hidesNoCrossing = (side: SampleLine): boolean => {
    const heights = side.map(({ height }) => height);
    const lowest = Math.min(...heights) - bendOf(side);
    const highest = Math.max(...heights) + bendOf(side);
    const misses = (level: number): boolean => level < lowest || level > highest;
    return risesSteadily(side) || bendOf(side) <= allowed || (misses(tolerance) && misses(-tolerance));
  };
  const isSteady = (direction: Direction): boolean => {
    const rises = grid[direction].map(riseOf);
    const sides = grid[ACROSS[direction]];
    const alike = rises.every((rise) => rises.every((other) => rise / other > LIKE_RISES));
    return alike && grid[direction].every(risesSteadily) && hidesNoCrossing(sides[0]) && hidesNoCrossing(sides[2]);
  };
  const bySlope = DIRECTIONS.toSorted((a, b) => profileOf(grid[b]).slope - profileOf(grid[a]).slope);
  return bySlope.find(isSteady);
}

/** A point of a contour is placed this many times more exactly than the cuts between such points. */
const FINER = 8;

/**
 * The contours of a cell that rises steadily in `direction`, followed in `steps` steps or as many more as they bend.
 * A long, thin overlap takes a few cuts this way, and thousands of cells that are small enough to be linear.
 */
export function followedContours(
  search: ContourSearch,
  direction: Direction,
  heightAt: (at: Uv) => number,
  steps: number,
): Cut[] {
  const { grid, tolerance, allowed } = search;
  const across = ACROSS[direction];
  const lines = grid[direction];
  const low = lines[0][0][direction];
  const high = lines[0][2][direction];
  const start = lines[0][0][across];
  const end = lines[2][0][across];
  const resolution = allowed / Math.max(...lines.map((line) => Math.abs(riseOf(line))));
  const shortestStep = ((end - start) * tolerance) / profileOf(grid[across]).length;
  const contours: Cut[] = [];
  for (const level of [-tolerance, tolerance]) {
    // Where the contour is outside the cell, the side that it has left by stands in for it.
    const crossingAt = (t: number): Uv => {
      const excess = (s: number): number => heightAt(uvOf(direction, s, t)) - level;
      const below = excess(low);
      const above = excess(high);
      if (below * above >= 0) return uvOf(direction, Math.abs(below) < Math.abs(above) ? low : high, t);
      const known = (s: number): number => (s === low ? below : s === high ? above : excess(s));
      return uvOf(direction, findRoot(known, low, high, resolution / FINER), t);
    };
    const follow = (from: Uv, to: Uv): void => {
      const middle = crossingAt((from[across] + to[across]) / 2);
      const straying = Math.abs(middle[direction] - (from[direction] + to[direction]) / 2);
      if (straying > resolution * (high - low) && to[across] - from[across] > shortestStep) {
        follow(from, middle);
        follow(middle, to);
      } else if (![low, high].some((side) => from[direction] === side && to[direction] === side)) {
        contours.push([from, middle], [middle, to]);
      }
    };
    let last = crossingAt(start);
    for (let i = 1; i <= steps; i++)
      follow(last, (last = crossingAt(i < steps ? start + ((end - start) * i) / steps : end)));
  }
  return contours;
}
