import { dot, Vec3, VECTOR_BYTES, vectorAt } from './vector';

/** An origin and three orthonormal axes. */
@unmanaged
export class Frame {
  static create(): Frame {
    return changetype<Frame>(heap.alloc(4 * VECTOR_BYTES));
  }

  get origin(): Vec3 {
    return vectorAt(changetype<usize>(this), 0);
  }

  get x(): Vec3 {
    return vectorAt(changetype<usize>(this), 1);
  }

  get y(): Vec3 {
    return vectorAt(changetype<usize>(this), 2);
  }

  get z(): Vec3 {
    return vectorAt(changetype<usize>(this), 3);
  }

  /** The vector with local coordinates (a, b, c). */
  vector(a: f64, b: f64, c: f64, out: Vec3): Vec3 {
    const x = this.x;
    const y = this.y;
    const z = this.z;
    return out.set(a * x.x + b * y.x + c * z.x, a * x.y + b * y.y + c * z.y, a * x.z + b * y.z + c * z.z);
  }

  point(a: f64, b: f64, c: f64, out: Vec3): Vec3 {
    return this.vector(a, b, c, out).addScaled(this.origin, 1);
  }

  localVector(vector: Vec3, out: Vec3): Vec3 {
    return out.set(dot(vector, this.x), dot(vector, this.y), dot(vector, this.z));
  }

  localPoint(point: Vec3, out: Vec3): Vec3 {
    return this.localVector(out.setDifference(point, this.origin), out);
  }
}
