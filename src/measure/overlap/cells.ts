import { boxDiagonal, boxesMeet, distanceToBox, type Box } from '../../geometry/box.js';
import { BoxTree } from '../../geometry/box-tree.js';
import { nearestTurn } from '../../geometry/parameter-range.js';
import {
  normalOfSurface,
  pointOnSurface,
  SU,
  SURFACE_RESULT_SIZE,
  SV,
  type Foot,
  type Rectangle,
  type Surface,
  type Uv,
} from '../../geometry/surface.js';
import { descendOnSurface } from '../../geometry/surface-descent.js';
import { cellsOf } from '../../geometry/surface-projection.js';
import { isAnalytic } from '../../geometry/surfaces/analytic.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { cross, dot, norm, readVector, type Vec3 } from '../../geometry/vector.js';
import { cached } from '../cache.js';
import type { Domain } from '../domain/domain.js';
import { usableRectangle } from '../nearest/nearest-on-domain.js';
import { WIDEST_ANGLE } from './contact.js';

/** The normals of a cell lie within `spread` radians of `axis`, and along it the cell lies between `low` and `high`. */
interface Slab {
  readonly axis: Vec3;
  readonly spread: number;
  readonly low: number;
  readonly high: number;
}

/** A cell whose normals keep within this many radians of its own has one nearest point for any point close by. */
const GENTLE_SPREAD = 0.6;

/** The sampled spread of a free-form cell is widened by this for what lies between the samples. */
const BETWEEN_SAMPLES = 1.25;

/** Samples keep this share of a cell away from its sides, where a pole would give no normal. */
const INSET = 1e-3;

/** The normal of a piece is one degree less wavy than the piece. */
function stepsFor(degree: number): number {
  return degree <= 2 ? degree : degree - 1;
}

const result = new Float64Array(SURFACE_RESULT_SIZE);

/** A smooth cell of a domain's surface. */
export class Cell {
  readonly middle: Uv;
  readonly size: number;
  private knownSlab: Slab | undefined = undefined;

  constructor(
    private readonly surface: Surface,
    readonly rectangle: Rectangle,
    readonly box: Readonly<Box>,
  ) {
    this.middle = { u: (rectangle.u0 + rectangle.u1) / 2, v: (rectangle.v0 + rectangle.v1) / 2 };
    this.size = boxDiagonal(box);
  }

  /** Whether some normal of this cell may be aligned with some normal of another. */
  mayAlignWith(other: Cell): boolean {
    const own = this.slab();
    const others = other.slab();
    const reach = own.spread + others.spread + WIDEST_ANGLE;
    return reach >= Math.PI / 2 || Math.abs(dot(own.axis, others.axis)) >= Math.cos(reach);
  }

  mayReach(point: Vec3, reach: number): boolean {
    const { axis, low, high } = this.slab();
    const height = dot(point, axis);
    return height >= low - reach && height <= high + reach;
  }

  /** Whether a local foot lies in the cell, and so is the only one that it has. */
  holdsOnly(foot: Uv): boolean {
    const { surface, rectangle, middle } = this;
    const u = nearestTurn(foot.u, middle.u, surface.u.period);
    const v = nearestTurn(foot.v, middle.v, surface.v.period);
    const isInside = u >= rectangle.u0 && u <= rectangle.u1 && v >= rectangle.v0 && v <= rectangle.v1;
    return isInside && this.isGentle();
  }

  isGentle(): boolean {
    return this.slab().spread < GENTLE_SPREAD;
  }

  /** Of a gentle cell, the one foot that it has for a point close by. */
  footOf(point: Vec3, roughly: number): Foot {
    return descendOnSurface(this.surface, point, this.middle.u, this.middle.v, this.rectangle, roughly);
  }

  private slab(): Slab {
    return (this.knownSlab ??= this.sampleSlab());
  }

  private sampleSlab(): Slab {
    const { surface, middle } = this;
    const { u0, u1, v0, v1 } = this.rectangle;
    const axis = normalOfSurface(surface, middle.u, middle.v);
    let low = dot(axis, pointOnSurface(surface, middle.u, middle.v));
    let high = low;
    if (surface instanceof Plane) return { axis, spread: 0, low, high };
    const analytic = isAnalytic(surface);
    const uSteps = analytic ? 1 : stepsFor(surface.degree('u'));
    const vSteps = analytic ? 1 : stepsFor(surface.degree('v'));
    let cosine = 1;
    for (let i = 0; i <= uSteps; i++) {
      const u = u0 + (u1 - u0) * (INSET + ((1 - 2 * INSET) * i) / uSteps);
      for (let j = 0; j <= vSteps; j++) {
        const v = v0 + (v1 - v0) * (INSET + ((1 - 2 * INSET) * j) / vSteps);
        surface.evaluate(u, v, 1, result);
        const normal = cross(readVector(result, SU), readVector(result, SV));
        const height = axis[0] * result[0] + axis[1] * result[1] + axis[2] * result[2];
        cosine = Math.min(cosine, (surface.normalSign(v) * dot(axis, normal)) / (norm(normal) || 1));
        low = Math.min(low, height);
        high = Math.max(high, height);
      }
    }
    const spread = Math.acos(Math.max(-1, cosine)) * (analytic ? 1 + 4 * INSET : BETWEEN_SAMPLES);
    // No point is farther from a sample than half a diagonal of the grid, nor does it climb more steeply than the spread.
    const between = spread < GENTLE_SPREAD ? (Math.tan(spread) * this.size) / (2 * Math.min(uSteps, vSteps)) : Infinity;
    return { axis, spread, low: low - between, high: high + between };
  }
}

interface Cells {
  readonly cells: readonly Cell[];
  /** Only where there are many. */
  readonly tree: BoxTree | undefined;
}

const FEW_CELLS = 8;

const cellsOfDomain = cached((domain: Domain): Cells => {
  const { surface } = domain;
  const rectangles = cellsOf(surface, usableRectangle(domain));
  const cells = rectangles.map(
    (rectangle) => new Cell(surface, rectangle, rectangles.length === 1 ? domain.box() : surface.box(rectangle)),
  );
  return { cells, tree: cells.length > FEW_CELLS ? new BoxTree(cells.map(({ box }) => box)) : undefined };
});

/** Visits the cells of a domain within `reach` of a box, until `visit` returns true. True if it did. */
export function someCellNear(
  domain: Domain,
  box: Readonly<Box>,
  reach: number,
  visit: (cell: Cell) => boolean,
): boolean {
  const { cells, tree } = cellsOfDomain(domain);
  if (tree) return tree.near(box, reach, (index) => visit(cells[index]));
  for (const cell of cells) if (boxesMeet(cell.box, box, reach) && visit(cell)) return true;
  return false;
}

/** The cell whose box is nearest to a point. */
export function nearestCell(domain: Domain, point: Vec3): Cell {
  const { cells, tree } = cellsOfDomain(domain);
  let [best] = cells;
  let least = Infinity;
  const offer = (index: number): number => {
    const away = distanceToBox(point, cells[index].box);
    if (away < least) best = cells[index];
    return (least = Math.min(least, away));
  };
  if (tree) tree.nearest(point, Infinity, offer);
  else cells.forEach((_, index) => offer(index));
  return best;
}

/** A cell that may lie on another domain. */
export interface Facing {
  readonly cell: Cell;
  /** Whether it may lie on a cell that is flat or no smaller. Otherwise the search from that side is the finer one. */
  readonly isFiner: boolean;
}

/** The cells of `source` that are near some cell of `target` and may be aligned with it. No overlap lies outside them. */
export function facingCells(source: Domain, target: Domain, tolerance: number): Facing[] {
  const facings: Facing[] = [];
  const plane = target.surface instanceof Plane ? target.surface : undefined;
  someCellNear(source, target.box(), tolerance, (cell) => {
    if (plane && !meetsPlane(cell.box, plane, tolerance)) return false;
    let faces = false;
    const isFiner = someCellNear(target, cell.box, tolerance, (faced) => {
      const isCoarser = plane !== undefined || faced.size >= cell.size;
      if ((faces && !isCoarser) || !cell.mayAlignWith(faced)) return false;
      faces = true;
      return isCoarser;
    });
    if (faces) facings.push({ cell, isFiner });
    return false;
  });
  return facings;
}

function meetsPlane(box: Readonly<Box>, { frame }: Plane, tolerance: number): boolean {
  let height = 0;
  let reach = tolerance;
  for (let k = 0; k < 3; k++) {
    height += frame.z[k] * ((box[k] + box[k + 3]) / 2 - frame.origin[k]);
    reach += (Math.abs(frame.z[k]) * (box[k + 3] - box[k])) / 2;
  }
  return Math.abs(height) <= reach;
}
