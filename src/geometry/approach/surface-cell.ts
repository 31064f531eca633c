import type { Box } from '../box.js';
import { controlPoint } from '../spline/control-points.js';
import { pointOnSurface, splitRectangle, type Direction, type Rectangle, type Surface, type Uv } from '../surface.js';
import { BSplineSurface } from '../surfaces/b-spline-surface.js';
import { add, cross, dot, norm, normalize, ORIGIN, subtract, type Vec3 } from '../vector.js';

/** A cell is flat when its normals keep within this angle, in radians, of their mean. Newton's method is safe there. */
const FLAT_SPREAD = 0.45;

/** At a crease or a singular point a cell never becomes flat. */
const MAX_DEPTH = 10;

/** Between samples a cell may bulge by this share of the thickness that the samples show. */
const SAMPLING_MARGIN = 0.35;

/** A mesh of the net this much smaller than the whole has no direction to speak of, as at a pole. */
const VANISHING_AREA = 1e-9;

/** Points that outline a cell, row by row along u: its control points, or else samples. */
interface Net {
  readonly points: readonly Vec3[];
  readonly rowSize: number;
  readonly encloses: boolean;
}

/** The slab and the cone of normals that hold a cell. */
export interface CellShape {
  /** The mean direction of Su x Sv. */
  readonly normal: Vec3;
  /** The half-angle of the cone, in radians. */
  readonly spread: number;
  /** The least and the greatest of normal . S. */
  readonly low: number;
  readonly high: number;
  readonly points: readonly Vec3[];
  /** How far the cell may reach beyond the convex hull of `points`. */
  readonly margin: number;
  /** The direction in which the normal turns more. */
  readonly bends: Direction;
}

/** A rectangle within one smooth piece of a surface, which splits on demand until it is nearly flat. */
export class SurfaceCell {
  readonly box: Box;
  private knownShape: CellShape | undefined = undefined;
  private knownHalves: readonly SurfaceCell[] | undefined = undefined;

  constructor(
    readonly surface: Surface,
    readonly rectangle: Rectangle,
    private readonly depth: number = 0,
  ) {
    this.box = surface.box(rectangle);
  }

  get shape(): CellShape {
    return (this.knownShape ??= shapeOf(netOf(this.surface, this.rectangle)));
  }

  get isFlat(): boolean {
    return this.shape.spread <= FLAT_SPREAD || this.depth >= MAX_DEPTH;
  }

  get halves(): readonly SurfaceCell[] {
    if (this.knownHalves) return this.knownHalves;
    const { bends } = this.shape;
    const rectangles = splitRectangle(this.rectangle, bends, this.at(0.5, 0.5)[bends]);
    return (this.knownHalves = rectangles.map((half) => new SurfaceCell(this.surface, half, this.depth + 1)));
  }

  /** The parameters at shares of the cell's two sides. */
  at(uShare: number, vShare: number): Uv {
    const { u0, u1, v0, v1 } = this.rectangle;
    return { u: u0 + uShare * (u1 - u0), v: v0 + vShare * (v1 - v0) };
  }

  /** Whether all that lies within `reach` of the convex hull of some points misses the cell's slab. */
  clears(points: readonly Vec3[], reach: number): boolean {
    const { normal, low, high } = this.shape;
    const [least, most] = extentAlong(normal, points);
    return least - high > reach || low - most > reach;
  }
}

function extentAlong(direction: Vec3, points: readonly Vec3[]): [number, number] {
  let least = Infinity;
  let most = -Infinity;
  for (const point of points) {
    const height = dot(direction, point);
    if (height < least) least = height;
    if (height > most) most = height;
  }
  return [least, most];
}

function netOf(surface: Surface, rectangle: Rectangle): Net {
  const points: Vec3[] = [];
  if (surface instanceof BSplineSurface) {
    const patch = surface.patch(rectangle);
    for (let i = 0; 4 * i < patch.points.length; i++) points.push(controlPoint(patch.points, i));
    return { points, rowSize: patch.vDegree + 1, encloses: true };
  }
  const { u0, u1, v0, v1 } = rectangle;
  const uSteps = 2 * surface.degree('u') - 1;
  const vSteps = 2 * surface.degree('v') - 1;
  for (let i = 0; i <= uSteps; i++) {
    for (let j = 0; j <= vSteps; j++) {
      points.push(pointOnSurface(surface, u0 + ((u1 - u0) * i) / uSteps, v0 + ((v1 - v0) * j) / vSteps));
    }
  }
  return { points, rowSize: vSteps + 1, encloses: false };
}

function shapeOf({ points, rowSize, encloses }: Net): CellShape {
  const areas: Vec3[] = [];
  let total = ORIGIN;
  for (let at = 0; at + rowSize + 1 < points.length; at++) {
    if ((at + 1) % rowSize === 0) continue;
    const area = cross(subtract(points[at + rowSize + 1], points[at]), subtract(points[at + 1], points[at + rowSize]));
    areas.push(area);
    total = add(total, area);
  }
  const normal = normalize(total);
  const normals = areas.map((area) => (norm(area) > VANISHING_AREA * norm(total) ? normalize(area) : normal));
  const twisted = points.length === 4 ? cornerNormals(points, normal) : normals;
  const [leastCosine] = extentAlong(normal, twisted);
  const [least, most] = extentAlong(normal, points);
  const margin = encloses ? 0 : SAMPLING_MARGIN * (most - least);
  const spread = Math.acos(Math.max(-1, Math.min(1, leastCosine)));
  const bends = bendingDirection(normals, points, rowSize);
  return { normal, spread, low: least - margin, high: most + margin, points, margin, bends };
}

/** A bilinear cell has one mesh, whose twist shows only at its corners. */
function cornerNormals([a, b, c, d]: readonly Vec3[], mean: Vec3): Vec3[] {
  const corners = [cross(subtract(c, a), subtract(b, a)), cross(subtract(d, b), subtract(d, c))];
  return corners.map((area) => (norm(area) > 0 ? normalize(area) : mean));
}

/** Where the normals do not tell, as on a twisted cell, the longer direction. */
function bendingDirection(normals: readonly Vec3[], points: readonly Vec3[], rowSize: number): Direction {
  const meshesInRow = rowSize - 1;
  let alongU = 0;
  let alongV = 0;
  normals.forEach((normal, at) => {
    if (at >= meshesInRow) alongU += norm(subtract(normal, normals[at - meshesInRow])) / meshesInRow;
    if (at % meshesInRow > 0) alongV += (norm(subtract(normal, normals[at - 1])) * meshesInRow) / normals.length;
  });
  if (Math.max(alongU, alongV) > FLAT_SPREAD) return alongU >= alongV ? 'u' : 'v';
  const side = (from: number, to: number): number => norm(subtract(points[to], points[from]));
  const last = points.length - 1;
  const uLength = side(0, last - meshesInRow) + side(meshesInRow, last);
  return uLength >= side(0, meshesInRow) + side(last - meshesInRow, last) ? 'u' : 'v';
}
