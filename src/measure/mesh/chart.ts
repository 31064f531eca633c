import { clamp, intervalOf } from '../../geometry/parameter-range.js';
import type { Uv } from '../../geometry/surface.js';
import { lerp, type Vec3 } from '../../geometry/vector.js';
import type { Grid } from './grid.js';
import type { Corner } from './outline.js';
import { PlaneGraph } from './plane-graph.js';

/** A node of the grid that is closer to an outline than this share of a cell would only make slivers. */
const CLEARANCE = 0.3;

/** A coordinate this close to a line of the grid is on it. */
const ROUNDING = 1e-7;

/**
 * A drawing of outlines on a grid, stretched so that every cell is a unit square. Delaunay triangles there are about
 * one cell in size, however unevenly the surface bends.
 */
export class Chart {
  readonly graph: PlaneGraph;
  /** The places in space of the points that lie on edges. */
  readonly places = new Map<number, Vec3>();
  private readonly width: number;
  private readonly height: number;
  private readonly crowdedNodes = new Set<number>();

  constructor(private readonly grid: Grid) {
    this.width = grid.u.length - 1;
    this.height = grid.v.length - 1;
    this.graph = new PlaneGraph(Math.max(this.width, this.height));
  }

  /** Draws the part of an outline, moved by `shift`, that is on the grid, and returns its points. */
  draw(outline: readonly Corner[], shift: Uv): number[] {
    const chain: number[] = [];
    for (let i = 1; i < outline.length; i++) {
      const start = outline[i - 1];
      const end = outline[i];
      const u = start.u + shift.u;
      const v = start.v + shift.v;
      const du = end.u - start.u;
      const dv = end.v - start.v;
      const shares = [0, ...crossings(this.grid.u, u, du), ...crossings(this.grid.v, v, dv), 1].sort((a, b) => a - b);
      let last: number | undefined;
      for (const share of shares) {
        const point = this.mark(u + share * du, v + share * dv, placeBetween(start, end, share));
        if (point !== undefined && last !== undefined && !this.alongBorder(last, point)) this.graph.toggle(last, point);
        if (point !== undefined && point !== chain[chain.length - 1]) chain.push(point);
        last = point;
      }
    }
    return chain;
  }

  /** Adds the nodes of the grid that the outlines leave room for, and its four corners in any case. */
  addNodes(): void {
    const { width, height } = this;
    for (let x = 0; x <= width; x++) {
      for (let y = 0; y <= height; y++) {
        const isCorner = x % width === 0 && y % height === 0;
        if (isCorner || !this.crowdedNodes.has(x * (height + 1) + y)) this.graph.point(x, y);
      }
    }
  }

  parametersAt(x: number, y: number): Uv {
    return { u: parameterAt(this.grid.u, x), v: parameterAt(this.grid.v, y) };
  }

  private mark(u: number, v: number, place: Vec3 | undefined): number | undefined {
    const x = coordinateOf(this.grid.u, u);
    const y = coordinateOf(this.grid.v, v);
    if (x < 0 || y < 0 || x > this.width || y > this.height) return undefined;
    const nodeX = Math.round(x);
    const nodeY = Math.round(y);
    if (Math.hypot(x - nodeX, y - nodeY) < CLEARANCE) this.crowdedNodes.add(nodeX * (this.height + 1) + nodeY);
    const point = this.graph.point(x, y);
    if (place) this.places.set(point, place);
    return point;
  }

  private alongBorder(from: number, to: number): boolean {
    const { coordinates } = this.graph;
    const shared = (axis: number, size: number): boolean =>
      coordinates[2 * from + axis] === coordinates[2 * to + axis] && coordinates[2 * from + axis] % size === 0;
    return shared(0, this.width) || shared(1, this.height);
  }
}

function placeBetween(start: Corner, end: Corner, share: number): Vec3 | undefined {
  if (share === 0 || share === 1) return share === 0 ? start.point : end.point;
  return start.followsEdge && start.point && end.point ? lerp(start.point, end.point, share) : undefined;
}

/** The shares of a step at which it crosses lines of the grid. */
function crossings(lines: readonly number[], start: number, step: number): number[] {
  const [low, high] = step > 0 ? [start, start + step] : [start + step, start];
  const shares: number[] = [];
  for (let i = intervalOf(lines, low); lines[i] < high; i++) if (lines[i] > low) shares.push((lines[i] - start) / step);
  return shares;
}

function coordinateOf(lines: readonly number[], t: number): number {
  const i = intervalOf(lines, t);
  const coordinate = i + (t - lines[i]) / (lines[i + 1] - lines[i]);
  return Math.abs(coordinate - Math.round(coordinate)) < ROUNDING ? Math.round(coordinate) + 0 : coordinate;
}

function parameterAt(lines: readonly number[], coordinate: number): number {
  const i = clamp(Math.floor(coordinate), 0, lines.length - 2);
  return lines[i] + (coordinate - i) * (lines[i + 1] - lines[i]);
}
