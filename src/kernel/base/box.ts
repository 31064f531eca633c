import { Numbers } from './numbers';
import { distance, hypot, Vec3, vectorAt } from './vector';

/** An axis-aligned box. A new one is empty. */
@unmanaged
export class Box {
  x0: f64 = Infinity;
  y0: f64 = Infinity;
  z0: f64 = Infinity;
  x1: f64 = -Infinity;
  y1: f64 = -Infinity;
  z1: f64 = -Infinity;

  get low(): Vec3 {
    return vectorAt(changetype<usize>(this), 0);
  }

  get high(): Vec3 {
    return vectorAt(changetype<usize>(this), 1);
  }

  get diagonal(): f64 {
    return distance(this.high, this.low);
  }

  set(x0: f64, y0: f64, z0: f64, x1: f64, y1: f64, z1: f64): Box {
    this.low.set(x0, y0, z0);
    this.high.set(x1, y1, z1);
    return this;
  }

  setAxis(axis: i32, low: f64, high: f64): void {
    store<f64>(changetype<usize>(this.low) + axis * sizeof<f64>(), low);
    store<f64>(changetype<usize>(this.high) + axis * sizeof<f64>(), high);
  }

  setToPoint(point: Vec3): Box {
    return this.set(point.x, point.y, point.z, point.x, point.y, point.z);
  }

  copy(other: Box): Box {
    return this.set(other.x0, other.y0, other.z0, other.x1, other.y1, other.z1);
  }

  clear(): Box {
    return this.set(Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity);
  }

  include(point: Vec3): Box {
    return this.stretch(point, point);
  }

  includeBox(other: Box): Box {
    return this.stretch(other.low, other.high);
  }

  grow(by: f64): Box {
    return this.set(this.x0 - by, this.y0 - by, this.z0 - by, this.x1 + by, this.y1 + by, this.z1 + by);
  }

  centre(out: Vec3): Vec3 {
    return out.set((this.x0 + this.x1) / 2, (this.y0 + this.y1) / 2, (this.z0 + this.z1) / 2);
  }

  /** One of eight, by the bits of its index. */
  corner(index: i32, out: Vec3): Vec3 {
    return out.set(index & 1 ? this.x1 : this.x0, index & 2 ? this.y1 : this.y0, index & 4 ? this.z1 : this.z0);
  }

  /** Whether the two come within `reach` of each other on every axis. */
  meets(other: Box, reach: f64): bool {
    const apartInX = this.x0 - other.x1 > reach || other.x0 - this.x1 > reach;
    if (apartInX || this.y0 - other.y1 > reach || other.y0 - this.y1 > reach) return false;
    return !(this.z0 - other.z1 > reach || other.z0 - this.z1 > reach);
  }

  /** 0 inside it. */
  distanceTo(point: Vec3): f64 {
    return hypot(
      excess(point.x, this.x0, this.x1),
      excess(point.y, this.y0, this.y1),
      excess(point.z, this.z0, this.z1),
    );
  }

  private stretch(low: Vec3, high: Vec3): Box {
    // Without branches, which would go either way at random.
    const lows = changetype<usize>(this.low);
    const highs = changetype<usize>(this.high);
    v128.store(lows, f64x2.pmin(v128.load(lows), pairOf(low.x, low.y)));
    v128.store(highs, f64x2.pmax(v128.load(highs), pairOf(high.x, high.y)));
    this.z0 = f64x2.extract_lane(f64x2.pmin(f64x2.splat(this.z0), f64x2.splat(low.z)), 0);
    this.z1 = f64x2.extract_lane(f64x2.pmax(f64x2.splat(this.z1), f64x2.splat(high.z)), 0);
    return this;
  }
}

function pairOf(first: f64, second: f64): v128 {
  return f64x2.replace_lane(f64x2.splat(first), 1, second);
}

function excess(value: f64, low: f64, high: f64): f64 {
  return value < low ? low - value : value > high ? value - high : 0;
}

const BOX_SIZE = 6;

/** Boxes side by side in a list, known by their index. Each is the list's own, and moves when the list grows. */
export function boxIn(boxes: Numbers, index: i32): Box {
  if (u32(BOX_SIZE * index) >= u32(boxes.length)) unreachable();
  return changetype<Box>(boxes.addressOf(BOX_SIZE * index));
}

export function boxCount(boxes: Numbers): i32 {
  return boxes.length / BOX_SIZE;
}

/** Adds an empty box to a list. */
export function addBox(boxes: Numbers): Box {
  return boxIn(boxes.resize(boxes.length + BOX_SIZE), boxCount(boxes) - 1).clear();
}
