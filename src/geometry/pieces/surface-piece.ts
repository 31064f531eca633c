import { emptyBox, grownBox, includeCoordinates, type Box } from '../box.js';
import { splitRectangle, type Direction, type Rectangle, type Surface, type Uv } from '../surface.js';
import { add, cross, hypot, normalize, readVector, subtract, type Vec3 } from '../vector.js';
import { hullOf, SHORTEST_LEG, type SurfaceHull } from './surface-hull.js';

/** What a hull shows of one direction: the greatest over its polygons. */
export interface Extent {
  /** In mm. */
  readonly length: number;
  /** About the angle, in radians, through which Su or Sv turns on the way. */
  readonly swing: number;
}

/** A rectangle of a surface, which works out its bounds and its halves when they are first asked for. */
export class SurfacePiece {
  readonly hull: SurfaceHull;
  private knownBox: Box | undefined = undefined;
  private knownAxes: Vec3[] | undefined = undefined;
  private readonly extents: Partial<Record<Direction, Extent>> = { u: undefined, v: undefined };
  private readonly knownHalves: Partial<Record<Direction, SurfacePiece[]>> = { u: undefined, v: undefined };

  constructor(
    readonly surface: Surface,
    readonly rectangle: Rectangle,
  ) {
    this.hull = hullOf(surface, rectangle);
  }

  /** The parameters at these shares of its two widths. */
  at(uShare: number, vShare: number): Uv {
    const { u0, u1, v0, v1 } = this.rectangle;
    return { u: u0 + uShare * (u1 - u0), v: v0 + vShare * (v1 - v0) };
  }

  breaks(direction: Direction): number[] {
    const { u0, u1, v0, v1 } = this.rectangle;
    return direction === 'u' ? this.surface.breaks('u', u0, u1) : this.surface.breaks('v', v0, v1);
  }

  /** Cut at its middle break if it has any, so that a crease comes to lie between pieces. */
  halves(direction: Direction): readonly SurfacePiece[] {
    const known = this.knownHalves[direction];
    if (known) return known;
    const { surface, rectangle } = this;
    const breaks = this.breaks(direction);
    const cut = breaks.length > 2 ? breaks[breaks.length >> 1] : (breaks[0] + breaks[1]) / 2;
    const parts = splitRectangle(rectangle, direction, cut);
    return (this.knownHalves[direction] = parts.map((part) => new SurfacePiece(surface, part)));
  }

  box(): Box {
    if (this.knownBox) return this.knownBox;
    const { points, margin } = this.hull;
    const box = emptyBox();
    for (let at = 0; at < points.length; at += 3) includeCoordinates(box, points[at], points[at + 1], points[at + 2]);
    return (this.knownBox = grownBox(box, margin));
  }

  /** Its mean normal, and the directions across its sides: along these it is thinnest. */
  axes(): readonly Vec3[] {
    if (this.knownAxes) return this.knownAxes;
    const { rows, columns, points } = this.hull;
    const [a, b, c, d] = [0, columns - 1, (rows - 1) * columns, rows * columns - 1].map((i) =>
      readVector(points, 3 * i),
    );
    const alongU = subtract(add(c, d), add(a, b));
    const alongV = subtract(add(b, d), add(a, c));
    const normal = cross(alongU, alongV);
    return (this.knownAxes = [normal, cross(normal, alongU), cross(normal, alongV)].map(normalize));
  }

  /** The greatest product of a point of the piece with a unit vector, which `sign` may reverse. */
  support(axis: Vec3, sign: number): number {
    const { points, margin } = this.hull;
    let most = -Infinity;
    for (let at = 0; at < points.length; at += 3) {
      const along = sign * (axis[0] * points[at] + axis[1] * points[at + 1] + axis[2] * points[at + 2]);
      if (along > most) most = along;
    }
    return most + margin;
  }

  extent(direction: Direction): Extent {
    return (this.extents[direction] ??= extentOf(this.hull, direction));
  }

  /** No two of its points are further apart on the surface. */
  diameter(): number {
    return this.extent('u').length + this.extent('v').length + 2 * this.hull.margin;
  }
}

function extentOf({ rows, columns, points }: SurfaceHull, direction: Direction): Extent {
  const [count, lines] = direction === 'u' ? [rows, columns] : [columns, rows];
  const [step, lineStep] = direction === 'u' ? [3 * columns, 3] : [3, 3 * columns];
  let length = 0;
  let swing = 0;
  for (let line = 0; line < lines; line++) {
    const along = followLegs(points, line * lineStep, step, count - 1, step);
    length = Math.max(length, along.length);
    swing = Math.max(swing, along.swing);
    if (line + 1 < lines) swing = Math.max(swing, followLegs(points, line * lineStep, step, count, lineStep).swing);
  }
  return { length, swing };
}

/** Adds up the lengths and the changes of direction of legs that start `step` apart and each span `leg` numbers. */
function followLegs(points: readonly number[], start: number, step: number, count: number, leg: number): Extent {
  let length = 0;
  let swing = 0;
  let lastX = 0;
  let lastY = 0;
  let lastZ = 0;
  for (let i = 0, at = start; i < count; i++, at += step) {
    const x = points[at + leg] - points[at];
    const y = points[at + leg + 1] - points[at + 1];
    const z = points[at + leg + 2] - points[at + 2];
    const size = hypot(x, y, z);
    if (size <= SHORTEST_LEG) continue;
    if (length > 0) swing += hypot(x / size - lastX, y / size - lastY, z / size - lastZ);
    length += size;
    lastX = x / size;
    lastY = y / size;
    lastZ = z / size;
  }
  return { length, swing };
}
