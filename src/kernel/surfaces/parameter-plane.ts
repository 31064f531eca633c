import { Box } from '../base/box';
import { Direction } from '../base/direction';

@unmanaged
export class Uv {
  u: f64 = NaN;
  v: f64 = NaN;

  moveTo(u: f64, v: f64): Uv {
    this.u = u;
    this.v = v;
    return this;
  }

  /** To the point whose parameter in `direction` is `value`. */
  moveAlong(direction: Direction, value: f64, other: f64): Uv {
    return direction === Direction.U ? this.moveTo(value, other) : this.moveTo(other, value);
  }

  along(direction: Direction): f64 {
    return direction === Direction.U ? this.u : this.v;
  }
}

/** The point of a surface that is nearest to some other point. */
@unmanaged
export class Foot extends Uv {
  distance: f64 = Infinity;

  set(u: f64, v: f64, distance: f64): Foot {
    this.moveTo(u, v);
    this.distance = distance;
    return this;
  }

  copy(other: Foot): Foot {
    return this.set(other.u, other.v, other.distance);
  }
}

/** In a closed direction it may pass the end of the range. A new one is empty. */
@unmanaged
export class Rectangle {
  u0: f64 = Infinity;
  u1: f64 = -Infinity;
  v0: f64 = Infinity;
  v1: f64 = -Infinity;

  get uMiddle(): f64 {
    return (this.u0 + this.u1) / 2;
  }

  get vMiddle(): f64 {
    return (this.v0 + this.v1) / 2;
  }

  get area(): f64 {
    return (this.u1 - this.u0) * (this.v1 - this.v0);
  }

  low(direction: Direction): f64 {
    return direction === Direction.U ? this.u0 : this.v0;
  }

  high(direction: Direction): f64 {
    return direction === Direction.U ? this.u1 : this.v1;
  }

  middle(direction: Direction): f64 {
    return direction === Direction.U ? this.uMiddle : this.vMiddle;
  }

  set(u0: f64, u1: f64, v0: f64, v1: f64): Rectangle {
    this.u0 = u0;
    this.u1 = u1;
    this.v0 = v0;
    this.v1 = v1;
    return this;
  }

  /** The first stretch is that in `direction`. */
  setAlong(direction: Direction, from: f64, to: f64, otherFrom: f64, otherTo: f64): Rectangle {
    return direction === Direction.U ? this.set(from, to, otherFrom, otherTo) : this.set(otherFrom, otherTo, from, to);
  }

  setMoved(other: Rectangle, du: f64, dv: f64): Rectangle {
    return this.set(other.u0 + du, other.u1 + du, other.v0 + dv, other.v1 + dv);
  }

  include(other: Rectangle): Rectangle {
    const u0 = Math.min(this.u0, other.u0);
    return this.set(u0, Math.max(this.u1, other.u1), Math.min(this.v0, other.v0), Math.max(this.v1, other.v1));
  }

  holds(u: f64, v: f64): bool {
    return u >= this.u0 && u <= this.u1 && v >= this.v0 && v <= this.v1;
  }

  meets(other: Rectangle): bool {
    return this.u0 <= other.u1 && other.u0 <= this.u1 && this.v0 <= other.v1 && other.v0 <= this.v1;
  }

  /** As a flat box, for a tree. */
  toBox(out: Box): Box {
    return out.set(this.u0, this.v0, 0, this.u1, this.v1, 0);
  }
}
