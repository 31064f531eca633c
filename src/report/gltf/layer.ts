import { WORLD } from '../../geometry/frame.js';
import { norm, normalize, readVector, type Vec3 } from '../../geometry/vector.js';
import type { PrimitiveTags } from '../../mesh-tags.js';

/** Larger coordinates, in mm, come only from broken geometry, and would overflow 32 bits once they are squared. */
const FARTHEST = 1e15;

/** The triangles, the lines or the points of a part, entity after entity. */
export class Layer implements PrimitiveTags {
  readonly positions: number[] = [];
  readonly normals: number[] = [];
  readonly indices: number[] = [];
  readonly entities: number[] = [];
  readonly starts: number[] = [0];

  /** Whether there was anything sound to add. `indices` count within `positions`. */
  add(
    entity: number,
    positions: ArrayLike<number>,
    indices: ArrayLike<number>,
    normals: ArrayLike<number> = [],
  ): boolean {
    if (indices.length === 0) return false;
    for (let at = 0; at < positions.length; at++) if (!(Math.abs(positions[at]) < FARTHEST)) return false;
    const first = this.positions.length / 3;
    for (let at = 0; at < positions.length; at++) this.positions.push(positions[at]);
    for (let at = 0; at < normals.length; at += 3) {
      const normal = normalize(readVector(normals, at));
      // glTF allows only unit normals, and a degenerate surface has none.
      this.normals.push(...(norm(normal) > 0.5 ? normal : WORLD.z));
    }
    for (let at = 0; at < indices.length; at++) this.indices.push(first + indices[at]);
    this.entities.push(entity);
    this.starts.push(this.indices.length);
    return true;
  }

  addPolyline(entity: number, points: readonly Vec3[]): void {
    this.add(
      entity,
      points.flat(),
      points.slice(1).flatMap((_, at) => [at, at + 1]),
    );
  }
}
