import { Box } from '../base/box';
import { acrossOf, Direction } from '../base/direction';
import { Frame } from '../base/frame';
import { giveBack } from '../base/numbers';
import { distance, dot, norm, Vec3, VECTOR_BYTES, vectorIn } from '../base/vector';
import { Rectangle } from '../surfaces/parameter-plane';
import { Surface } from '../surfaces/surface';
import { SHORTEST_LEG, SurfaceHull } from './surface-hull';

const leg = new Vec3();
const heading = new Vec3();
const alongU = new Vec3();
const alongV = new Vec3();

/** What a piece is like in one direction. Length and swing are the greatest among the polygons of its hull. */
export class Extent {
  /** In mm. */
  length: f64 = 0;
  /** About the angle, in radians, through which Su or Sv turns on the way. */
  swing: f64 = 0;
  hasBreaks: bool = false;
  /** Its middle break if it has any, so that a crease comes to lie between pieces; else its middle. */
  cut: f64 = NaN;
}

const ofLine = new Extent();

/** Of the products of a piece's points with a unit vector. */
@unmanaged
class Reach {
  least: f64 = 0;
  most: f64 = 0;
}

const ownReach = new Reach();
const othersReach = new Reach();

/** A rectangle of a surface, with its bounds. It keeps its halves. */
export class SurfacePiece extends SurfaceHull {
  private readonly box: Box = new Box();
  /** Its mean normal, and the directions across its sides: along these it is thinnest. */
  private readonly axes: Frame = Frame.create();
  /** By direction, and for the halves then the lower and the upper. */
  private readonly extents: StaticArray<Extent | null> = new StaticArray<Extent | null>(2);
  private readonly halves: StaticArray<SurfacePiece | null> = new StaticArray<SurfacePiece | null>(4);

  constructor(
    surface: Surface,
    readonly rectangle: Rectangle,
  ) {
    super(surface);
    this.add(rectangle);
    this.keepLists();
    const last = this.rows * this.columns - 1;
    for (let i = 0; i <= last; i++) this.box.include(vectorIn(this.points, i));
    this.box.grow(this.margin);
    const diagonal = this.legBetween(0, last, leg);
    const otherDiagonal = this.legBetween(this.columns - 1, last + 1 - this.columns, heading);
    alongU.copy(diagonal).addScaled(otherDiagonal, 1);
    alongV.setDifference(diagonal, otherDiagonal);
    const normal = this.axes.z.setCross(alongU, alongV).normalize();
    this.axes.x.setCross(normal, alongU).normalize();
    this.axes.y.setCross(normal, alongV).normalize();
  }

  /** No two of its points are further apart on the surface. */
  get diameter(): f64 {
    return this.extent(Direction.U).length + this.extent(Direction.V).length + 2 * this.margin;
  }

  extent(direction: Direction): Extent {
    if (!this.extents[direction]) this.extents[direction] = this.measureExtent(direction);
    return this.extents[direction] as Extent;
  }

  /** 0 for the lower, 1 for the upper. */
  half(direction: Direction, which: i32): SurfacePiece {
    const index = 2 * direction + which;
    if (!this.halves[index]) {
      const whole = this.rectangle;
      const across = acrossOf(direction);
      const from = which === 0 ? whole.low(direction) : this.extent(direction).cut;
      const to = which === 0 ? this.extent(direction).cut : whole.high(direction);
      const part = new Rectangle().setAlong(direction, from, to, whole.low(across), whole.high(across));
      this.halves[index] = new SurfacePiece(this.surface, part);
    }
    return this.halves[index] as SurfacePiece;
  }

  /** How far apart two pieces are along a unit vector. */
  gapAlong(axis: Vec3, other: SurfacePiece): f64 {
    this.reachAlong(axis, ownReach);
    other.reachAlong(axis, othersReach);
    return Math.max(othersReach.least - ownReach.most, ownReach.least - othersReach.most);
  }

  liesApartFrom(other: SurfacePiece, reach: f64): bool {
    if (!this.box.meets(other.box, reach)) return true;
    if (this.rectangle.meets(other.rectangle)) return false;
    return this.isPartedBy(this.axes, other, reach) || this.isPartedBy(other.axes, other, reach);
  }

  private measureExtent(direction: Direction): Extent {
    const inU = direction === Direction.U;
    const count = inU ? this.rows : this.columns;
    const lines = inU ? this.columns : this.rows;
    const step = inU ? this.columns : 1;
    const lineStep = inU ? 1 : this.columns;
    const out = new Extent();
    const breaks = this.surface.breaksOf(this.rectangle, direction);
    out.hasBreaks = breaks.length > 2;
    out.cut = out.hasBreaks ? breaks[breaks.length >> 1] : this.rectangle.middle(direction);
    giveBack(breaks);
    for (let line = 0; line < lines; line++) {
      const along = this.followLegs(line * lineStep, step, count - 1, step);
      out.length = Math.max(out.length, along.length);
      out.swing = Math.max(out.swing, along.swing);
      if (line + 1 < lines)
        out.swing = Math.max(out.swing, this.followLegs(line * lineStep, step, count, lineStep).swing);
    }
    return out;
  }

  private isPartedBy(axes: Frame, other: SurfacePiece, reach: f64): bool {
    return (
      this.gapAlong(axes.z, other) > reach ||
      this.gapAlong(axes.x, other) > reach ||
      this.gapAlong(axes.y, other) > reach
    );
  }

  private reachAlong(axis: Vec3, out: Reach): void {
    let least: f64 = Infinity;
    let most: f64 = -Infinity;
    for (let at = this.points.data, end = this.points.addressOf(this.points.length); at < end; at += VECTOR_BYTES) {
      const along = dot(axis, changetype<Vec3>(at));
      if (along < least) least = along;
      if (along > most) most = along;
    }
    out.least = least - this.margin;
    out.most = most + this.margin;
  }

  /** Adds up the lengths and the changes of direction of legs that start `step` points apart and each span `span`. */
  private followLegs(start: i32, step: i32, count: i32, span: i32): Extent {
    ofLine.length = ofLine.swing = 0;
    for (let i = 0, at = start; i < count; i++, at += step) {
      const size = norm(this.legBetween(at, at + span, leg));
      if (size <= SHORTEST_LEG) continue;
      leg.scale(1 / size);
      if (ofLine.length > 0) ofLine.swing += distance(leg, heading);
      ofLine.length += size;
      heading.copy(leg);
    }
    return ofLine;
  }
}
