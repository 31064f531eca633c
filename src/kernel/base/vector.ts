import { Numbers } from './numbers';

/** A point or a vector in space. Its methods change it in place, so that a search allocates nothing. */
@unmanaged
export class Vec3 {
  x: f64 = 0;
  y: f64 = 0;
  z: f64 = 0;

  @inline
  along(axis: i32): f64 {
    return load<f64>(changetype<usize>(this) + axis * sizeof<f64>());
  }

  @inline
  set(x: f64, y: f64, z: f64): Vec3 {
    this.x = x;
    this.y = y;
    this.z = z;
    return this;
  }

  @inline
  copy(a: Vec3): Vec3 {
    return this.set(a.x, a.y, a.z);
  }

  @inline
  setDifference(a: Vec3, b: Vec3): Vec3 {
    return this.set(a.x - b.x, a.y - b.y, a.z - b.z);
  }

  setCross(a: Vec3, b: Vec3): Vec3 {
    return this.set(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
  }

  @inline
  scale(factor: f64): Vec3 {
    return this.set(this.x * factor, this.y * factor, this.z * factor);
  }

  @inline
  addScaled(a: Vec3, factor: f64): Vec3 {
    return this.set(this.x + factor * a.x, this.y + factor * a.y, this.z + factor * a.z);
  }

  /** The zero vector stays zero. */
  normalize(): Vec3 {
    const length = norm(this);
    return length > 0 ? this.scale(1 / length) : this;
  }

  /** Keeps what is perpendicular to a unit vector. */
  reject(unit: Vec3): Vec3 {
    return this.addScaled(unit, -dot(this, unit));
  }
}

export const VECTOR_BYTES: usize = offsetof<Vec3>();

/** One of several vectors that lie side by side from an address on. */
export function vectorAt(address: usize, index: i32): Vec3 {
  return changetype<Vec3>(address + index * VECTOR_BYTES);
}

/** In a list of x, y, z triples. It is the list's own, and moves when the list grows. */
export function vectorIn(list: Numbers, index: i32): Vec3 {
  if (u32(3 * index) >= u32(list.length)) unreachable();
  return vectorAt(list.data, index);
}

export function pushVector(list: Numbers, vector: Vec3): void {
  const at = list.length;
  changetype<Vec3>(list.resize(at + 3).addressOf(at)).copy(vector);
}

export function dot(a: Vec3, b: Vec3): f64 {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

export function hypot(x: f64, y: f64, z: f64 = 0): f64 {
  return Math.sqrt(x * x + y * y + z * z);
}

export function norm(a: Vec3): f64 {
  return Math.sqrt(dot(a, a));
}

export function distance(a: Vec3, b: Vec3): f64 {
  return Math.sqrt(squaredDistance(a, b));
}

export function squaredDistance(a: Vec3, b: Vec3): f64 {
  const x = a.x - b.x;
  const y = a.y - b.y;
  const z = a.z - b.z;
  return x * x + y * y + z * z;
}

/** The length of a x b. */
export function crossLength(a: Vec3, b: Vec3): f64 {
  return hypot(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
}

/** In radians, 0 to pi. Unlike acos it keeps small angles. */
export function angleBetween(a: Vec3, b: Vec3): f64 {
  return Math.atan2(crossLength(a, b), dot(a, b));
}

/** (point - origin) . direction */
export function heightOver(point: Vec3, origin: Vec3, direction: Vec3): f64 {
  return (point.x - origin.x) * direction.x + (point.y - origin.y) * direction.y + (point.z - origin.z) * direction.z;
}

export function distanceToSegment(point: Vec3, a: Vec3, b: Vec3): f64 {
  const x = b.x - a.x;
  const y = b.y - a.y;
  const z = b.z - a.z;
  const along = (point.x - a.x) * x + (point.y - a.y) * y + (point.z - a.z) * z;
  const fraction: f64 = along > 0 ? Math.min(1, along / (x * x + y * y + z * z)) : 0;
  return hypot(a.x + fraction * x - point.x, a.y + fraction * y - point.y, a.z + fraction * z - point.z);
}
