import { pointOnSurface, type Direction, type Rectangle, type Surface } from '../../geometry/surface.js';
import { cross, distance, distanceToSegment, dot, normalize, subtract, type Vec3 } from '../../geometry/vector.js';

/** How closely a mesh follows its surface. */
export interface MeshQuality {
  /** The distance, in mm, to aim at between a triangle and the surface. */
  readonly deviation: number;
  /** The angle, in radians, through which the surface may turn along one side of a triangle. */
  readonly angle: number;
}

/** Rising parameters that cut a rectangle into cells flat enough to be two triangles each. */
export type Grid = Readonly<Record<Direction, readonly number[]>>;

/** A spline of many spans starts from some of its knots, and gets the lines that its shape needs. */
const MOST_FIRST_LINES = 32;
const MAX_ROUNDS = 8;
const MAX_CELLS = 20_000;

/** A bend this much smaller than the deviation is not worth a line, however sharp it is. */
const INVISIBLE = 0.02;

export function gridOver(surface: Surface, { u0, u1, v0, v1 }: Rectangle, quality: MeshQuality): Grid {
  let grid: Grid = { u: firstLines(surface, 'u', u0, u1), v: firstLines(surface, 'v', v0, v1) };
  for (let round = 0; round < MAX_ROUNDS && grid.u.length * grid.v.length < MAX_CELLS; round++) {
    const finer = refined(surface, grid, quality);
    if (finer.u.length === grid.u.length && finer.v.length === grid.v.length) break;
    grid = finer;
  }
  return grid;
}

function firstLines(surface: Surface, direction: Direction, from: number, to: number): number[] {
  const breaks = surface.breaks(direction, from, to);
  const stride = Math.ceil(breaks.length / MOST_FIRST_LINES);
  const lines = breaks.filter((_, i) => i % stride === 0 || i === breaks.length - 1);
  // The middle of an S-shaped span lies on its chord, and would pass for flat.
  return surface.degree(direction) > 2 && lines.length < 4 ? halved(lines, () => true) : lines;
}

function halved(lines: readonly number[], wanted: (interval: number) => boolean): number[] {
  return lines.flatMap((line, i) => (i > 0 && wanted(i - 1) ? [(lines[i - 1] + line) / 2, line] : [line]));
}

function refined(surface: Surface, grid: Grid, quality: MeshQuality): Grid {
  const vs = halved(grid.v, () => true);
  const points = halved(grid.u, () => true).map((u) => vs.map((v) => pointOnSurface(surface, u, v)));
  const split = { u: new Set<number>(), v: new Set<number>() };
  for (let i = 0; i + 2 < points.length; i += 2) {
    for (let j = 0; j + 2 < vs.length; j += 2) {
      const near = points[i];
      const middle = points[i + 1];
      const far = points[i + 2];
      for (let k = 0; k < 3; k++) {
        if (bends(near[j + k], middle[j + k], far[j + k], quality)) split.u.add(i / 2);
        if (bends(points[i + k][j], points[i + k][j + 1], points[i + k][j + 2], quality)) split.v.add(j / 2);
      }
      if (split.u.has(i / 2) || split.v.has(j / 2)) continue;
      if (twist(near[j], far[j], far[j + 2], near[j + 2]) <= quality.deviation) continue;
      if (distance(near[j + 1], far[j + 1]) > distance(middle[j], middle[j + 2])) split.u.add(i / 2);
      else split.v.add(j / 2);
    }
  }
  return { u: halved(grid.u, (i) => split.u.has(i)), v: halved(grid.v, (j) => split.v.has(j)) };
}

/** An arc that turns through a small angle a sags by a / 8 of its chord. */
export function bends(start: Vec3, middle: Vec3, end: Vec3, { deviation, angle }: MeshQuality): boolean {
  const sag = distanceToSegment(middle, start, end);
  return sag > deviation || (sag > INVISIBLE * deviation && 8 * sag > angle * distance(start, end));
}

/** Half the distance between the diagonals of a quadrilateral. */
function twist(a: Vec3, b: Vec3, c: Vec3, d: Vec3): number {
  return Math.abs(dot(subtract(b, a), normalize(cross(subtract(c, a), subtract(d, b))))) / 2;
}
