import { type Similarity, vectorFromFrame, vectorToFrame, WORLD } from '../geometry/frame.js';
import { applySimilarity } from '../geometry/similarity.js';
import { scale, type Vec3 } from '../geometry/vector.js';

export const IDENTITY: Similarity = { frame: WORLD, scale: 1 };

/** First `inner`, then `outer`. */
export function compose(outer: Similarity, inner: Similarity): Similarity {
  const { origin, x, y, z } = inner.frame;
  const turn = (axis: Vec3): Vec3 => vectorFromFrame(outer.frame, axis);
  return {
    frame: { origin: applySimilarity(outer, origin), x: turn(x), y: turn(y), z: turn(z) },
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
