import { dot, Vec3 } from './vector';

/** An origin and three orthonormal axes. */
export class Frame {
  readonly origin: Vec3 = new Vec3();
  readonly x: Vec3 = new Vec3();
  readonly y: Vec3 = new Vec3();
  readonly z: Vec3 = new Vec3();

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
