import { addBox, Box } from '../base/box';
import { BoxTree } from '../base/box-tree';
import { Frame } from '../base/frame';
import { borrow, giveBack, Numbers } from '../base/numbers';
import { heightOver, Vec3 } from '../base/vector';
import { Domain, DomainMemo } from '../domain/domain';
import { Rectangle } from '../surfaces/parameter-plane';
import { Plane } from '../surfaces/plane';
import { CellGrid } from '../surfaces/surface';
import { Cell } from './cell';

const centre = new Vec3();

/** The smooth cells of a domain's surface, within its rectangle. */
export class DomainCells extends DomainMemo {
  readonly cells: Cell[];
  private readonly tree: BoxTree;

  private constructor(domain: Domain) {
    super();
    const surface = domain.surface;
    const grid = new CellGrid(surface, domain.rectangle);
    const boxes = borrow();
    const cells = new Array<Cell>(grid.count);
    for (let index = 0; index < grid.count; index++) {
      const rectangle = grid.cell(index, new Rectangle());
      cells[index] = new Cell(surface, rectangle, grid.count === 1 ? domain.box : surface.box(rectangle, new Box()));
      addBox(boxes).copy(cells[index].box);
    }
    this.cells = cells;
    this.tree = new BoxTree(boxes);
    giveBack(boxes);
  }

  static of(domain: Domain): DomainCells {
    if (!domain.memo) domain.memo = new DomainCells(domain);
    return domain.memo as DomainCells;
  }

  /** A borrowed list of the indices of the cells within `reach` of a box. */
  near(box: Box, reach: f64): Numbers {
    const found = borrow();
    this.tree.collectNear(box, reach, found);
    return found;
  }

  /** The cell whose box is nearest to a point. */
  nearest(point: Vec3): Cell {
    const pending = this.tree.startNearest(point);
    let best = this.cells[0];
    let index = this.tree.nextNearest(pending, point, Infinity);
    for (; index >= 0; index = this.tree.nextNearest(pending, point, best.box.distanceTo(point)))
      best = this.cells[index];
    giveBack(pending);
    return best;
  }
}

/** The cells of one domain that are near some cell of another and may be aligned with it. No overlap lies outside them. */
export class FacingCells {
  /** Around them all. */
  readonly box: Box = new Box();
  /** Those that may lie on a cell that is flat or no smaller. For the rest, the search from that side is the finer one. */
  readonly finer: Cell[] = [];

  constructor(source: Domain, target: Domain, tolerance: f64) {
    const own = DomainCells.of(source);
    const near = own.near(target.box, tolerance);
    for (let i = 0; i < near.length; i++) this.offer(own.cells[near.integerAt(i)], target, tolerance);
    giveBack(near);
  }

  get isEmpty(): bool {
    return this.box.x0 > this.box.x1;
  }

  private offer(cell: Cell, target: Domain, tolerance: f64): void {
    const isFlat = target.surface instanceof Plane;
    if (isFlat && !meetsPlane(cell.box, (target.surface as Plane).frame, tolerance)) return;
    const others = DomainCells.of(target);
    const near = others.near(cell.box, tolerance);
    let faces = false;
    let isFiner = false;
    for (let i = 0; i < near.length && !isFiner; i++) {
      const faced = others.cells[near.integerAt(i)];
      const isCoarser = isFlat || faced.size >= cell.size;
      if ((faces && !isCoarser) || !cell.mayAlignWith(faced)) continue;
      faces = true;
      isFiner = isCoarser;
    }
    giveBack(near);
    if (faces) this.box.includeBox(cell.box);
    if (isFiner) this.finer.push(cell);
  }
}

function meetsPlane(box: Box, plane: Frame, tolerance: f64): bool {
  let reach = tolerance;
  for (let k = 0; k < 3; k++) reach += (Math.abs(plane.z.along(k)) * (box.high.along(k) - box.low.along(k))) / 2;
  return Math.abs(heightOver(box.centre(centre), plane.origin, plane.z)) <= reach;
}
