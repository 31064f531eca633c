import { Box } from '../base/box';
import { Piecewise } from '../base/difference-step';
import { Direction } from '../base/direction';
import { keep, Numbers } from '../base/numbers';
import { nearestTurn, ParameterRange } from '../base/parameter-range';
import { Vec3, VECTOR_BYTES, vectorAt } from '../base/vector';
import { Foot, Rectangle, Uv } from './parameter-plane';

/** A point of a surface with its derivatives up to the second. */
@unmanaged
export class SurfaceJet {
  static create(): SurfaceJet {
    return changetype<SurfaceJet>(heap.alloc(6 * VECTOR_BYTES));
  }

  get point(): Vec3 {
    return vectorAt(changetype<usize>(this), 0);
  }

  get su(): Vec3 {
    return vectorAt(changetype<usize>(this), 1);
  }

  get sv(): Vec3 {
    return vectorAt(changetype<usize>(this), 2);
  }

  get suu(): Vec3 {
    return vectorAt(changetype<usize>(this), 3);
  }

  get suv(): Vec3 {
    return vectorAt(changetype<usize>(this), 4);
  }

  get svv(): Vec3 {
    return vectorAt(changetype<usize>(this), 5);
  }
}

/** A parameter line that has shrunk to a point: the `fixed` parameter is `at`, and the other has no meaning. */
export class Pole {
  constructor(
    readonly fixed: Direction,
    readonly at: f64,
    readonly point: Vec3,
  ) {}
}

const NO_POLES: Pole[] = [];

const jet = SurfaceJet.create();

/** A parametric surface in mm, with angles in radians. Sides and degrees are as for a curve. */
export abstract class Surface implements Piecewise {
  poles: Pole[] = NO_POLES;

  constructor(
    public u: ParameterRange,
    public v: ParameterRange,
    readonly uDegree: i32,
    readonly vDegree: i32,
  ) {}

  /** Writes the derivatives up to `order`. */
  abstract evaluate(u: f64, v: f64, order: i32, uSide: i32, vSide: i32, out: SurfaceJet): void;

  /** The nearest point of the whole surface, within its ranges. */
  abstract project(point: Vec3, out: Foot): Foot;

  /** As `Curve.breaks`, for one parameter. */
  abstract breaksIn(direction: Direction, from: f64, to: f64): Numbers;

  /** A box that holds the image of a finite rectangle, and shrinks onto it as the rectangle gets smaller. */
  abstract box(rectangle: Rectangle, out: Box): Box;

  /** The nearest point that a descent from (u, v) reaches, within the ranges. It is never nearer than `project`. */
  projectFrom(point: Vec3, _u: f64, _v: f64, out: Foot): Foot {
    return this.project(point, out);
  }

  /** -1 where the normal of ISO 10303-42 is opposite to Su x Sv, as on the lemon of a torus. */
  normalSign(_v: f64): f64 {
    return 1;
  }

  /** Whether its feet have closed forms: a plane, cylinder, cone, sphere or torus. */
  isAnalytic(): bool {
    return false;
  }

  isBounded(): bool {
    return isFinite(this.u.width) && isFinite(this.v.width);
  }

  hasPeriod(): bool {
    return this.u.period > 0 || this.v.period > 0;
  }

  addPole(pole: Pole): void {
    this.poles = this.poles.concat([pole]);
  }

  range(direction: Direction): ParameterRange {
    return direction === Direction.U ? this.u : this.v;
  }

  degree(direction: Direction): i32 {
    return direction === Direction.U ? this.uDegree : this.vDegree;
  }

  /** The breaks between two sides of a rectangle. */
  breaksOf(rectangle: Rectangle, direction: Direction): Numbers {
    return this.breaksIn(direction, rectangle.low(direction), rectangle.high(direction));
  }

  wholeRectangle(out: Rectangle): Rectangle {
    return out.set(this.u.start, this.u.end, this.v.start, this.v.end);
  }

  pointAt(u: f64, v: f64, out: Vec3): Vec3 {
    this.evaluate(u, v, 0, 0, 0, jet);
    return out.copy(jet.point);
  }

  /** The unit normal as ISO 10303-42 defines it. It is zero or noise at a pole. */
  normalAt(u: f64, v: f64, out: Vec3): Vec3 {
    this.evaluate(u, v, 1, 0, 0, jet);
    return out.setCross(jet.su, jet.sv).normalize().scale(this.normalSign(v));
  }

  /** Moves a point by whole periods to lie next to (u, v). */
  moveNear(at: Uv, u: f64, v: f64): void {
    at.moveTo(nearestTurn(at.u, u, this.u.period), nearestTurn(at.v, v, this.v.period));
  }
}

/** The smooth cells of a finite rectangle of a surface, numbered row by row along u. */
export class CellGrid {
  private readonly us: Numbers;
  private readonly vs: Numbers;

  constructor(surface: Surface, rectangle: Rectangle) {
    this.us = keep(surface.breaksOf(rectangle, Direction.U));
    this.vs = keep(surface.breaksOf(rectangle, Direction.V));
  }

  get count(): i32 {
    return (this.us.length - 1) * (this.vs.length - 1);
  }

  cell(index: i32, out: Rectangle): Rectangle {
    const i = index / (this.vs.length - 1);
    const j = index % (this.vs.length - 1);
    return out.set(this.us[i], this.us[i + 1], this.vs[j], this.vs[j + 1]);
  }
}
