import { boxesMeet, type Box } from '../../geometry/box.js';
import { BoxTree } from '../../geometry/box-tree.js';
import { normalOfSurface, type Rectangle, type Surface, type Uv } from '../../geometry/surface.js';
import { cellsOf } from '../../geometry/surface-projection.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { dot, type Vec3 } from '../../geometry/vector.js';
import { cached } from '../cache.js';
import type { Domain } from '../domain/domain.js';
import { isAnalytic } from '../nearest/boundary.js';
import { usableRectangle } from '../nearest/nearest-on-domain.js';
import { WIDEST_ANGLE } from './contact.js';

/** The normals of a cell lie within `spread` radians of `axis`. */
interface NormalCone {
  readonly axis: Vec3;
  readonly spread: number;
}

/** The sampled spread of a free-form cell is widened by this for what lies between the samples. */
const BETWEEN_SAMPLES = 1.25;

/** Samples keep this share of a cell away from its sides, where a pole would give no normal. */
const INSET = 1e-3;

/** The normal of a piece is one degree less wavy than the piece. */
function stepsFor(degree: number): number {
  return degree <= 2 ? degree : degree - 1;
}

/** A smooth cell of a domain's surface. */
export class Cell {
  readonly middle: Uv;
  private knownCone: NormalCone | undefined = undefined;

  constructor(
    private readonly surface: Surface,
    readonly rectangle: Rectangle,
    readonly box: Readonly<Box>,
  ) {
    this.middle = { u: (rectangle.u0 + rectangle.u1) / 2, v: (rectangle.v0 + rectangle.v1) / 2 };
  }

  /** Whether some normal of this cell may be aligned with some normal of another. */
  mayAlignWith(other: Cell): boolean {
    const [own, others] = [this.cone(), other.cone()];
    const reach = own.spread + others.spread + WIDEST_ANGLE;
    return reach >= Math.PI / 2 || Math.abs(dot(own.axis, others.axis)) >= Math.cos(reach);
  }

  private cone(): NormalCone {
    if (this.knownCone) return this.knownCone;
    const { surface, middle } = this;
    if (surface instanceof Plane) return (this.knownCone = { axis: surface.frame.z, spread: 0 });
    const { u0, u1, v0, v1 } = this.rectangle;
    const axis = normalOfSurface(surface, middle.u, middle.v);
    const analytic = isAnalytic(surface);
    const uSteps = analytic ? 1 : stepsFor(surface.degree('u'));
    const vSteps = analytic ? 1 : stepsFor(surface.degree('v'));
    let cosine = 1;
    for (let i = 0; i <= uSteps; i++) {
      const u = u0 + (u1 - u0) * (INSET + ((1 - 2 * INSET) * i) / uSteps);
      for (let j = 0; j <= vSteps; j++) {
        const v = v0 + (v1 - v0) * (INSET + ((1 - 2 * INSET) * j) / vSteps);
        cosine = Math.min(cosine, dot(axis, normalOfSurface(surface, u, v)));
      }
    }
    const spread = Math.acos(Math.max(-1, cosine)) * (analytic ? 1 + 4 * INSET : BETWEEN_SAMPLES);
    return (this.knownCone = { axis, spread });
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

/** A cell that may lie on another domain, and one of the cells of that domain which it may lie on. */
export interface Facing {
  readonly cell: Cell;
  readonly faced: Cell;
}

/** The cells of `source` that are near some cell of `target` and may be aligned with it. No overlap lies outside them. */
export function facingCells(source: Domain, target: Domain, tolerance: number): Facing[] {
  const facings: Facing[] = [];
  someCellNear(source, target.box(), tolerance, (cell) => {
    if (target.surface instanceof Plane && !meetsPlane(cell.box, target.surface, tolerance)) return false;
    someCellNear(target, cell.box, tolerance, (faced) => cell.mayAlignWith(faced) && facings.push({ cell, faced }) > 0);
    return false;
  });
  return facings;
}

function meetsPlane(box: Readonly<Box>, { frame }: Plane, tolerance: number): boolean {
  let [height, reach] = [0, tolerance];
  for (let k = 0; k < 3; k++) {
    height += frame.z[k] * ((box[k] + box[k + 3]) / 2 - frame.origin[k]);
    reach += (Math.abs(frame.z[k]) * (box[k + 3] - box[k])) / 2;
  }
  return Math.abs(height) <= reach;
}
