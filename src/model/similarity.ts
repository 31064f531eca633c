import { pointFromFrame, type Similarity, vectorFromFrame, vectorToFrame, WORLD } from '../geometry/frame.js';
import { scale, type Vec3 } from '../geometry/vector.js';

export const IDENTITY: Similarity = { frame: WORLD, scale: 1 };

export function transformPoint(transform: Similarity, point: Vec3): Vec3 {
  return pointFromFrame(transform.frame, scale(point, transform.scale));
}

/** First `inner`, then `outer`. */
export function compose(outer: Similarity, inner: Similarity): Similarity {
  const { origin, x, y, z } = inner.frame;
  const turn = (axis: Vec3): Vec3 => vectorFromFrame(outer.frame, axis);
  return {
    frame: { origin: transformPoint(outer, origin), x: turn(x), y: turn(y), z: turn(z) },
    scale: outer.scale * inner.scale,
  };
}

export function invert({ frame, scale: factor }: Similarity): Similarity {
  const turn = (axis: Vec3): Vec3 => vectorToFrame(frame, axis);
  return {
    frame: { origin: scale(turn(frame.origin), -1 / factor), x: turn(WORLD.x), y: turn(WORLD.y), z: turn(WORLD.z) },
    scale: 1 / factor,
  };
}
