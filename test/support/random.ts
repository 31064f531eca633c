import { frameFromAxes } from '../../src/geometry/frame.js';
import type { Vec3 } from '../../src/geometry/vector.js';

/** Numbers that are the same on every run (the minimal standard generator of Park and Miller). */
export function seededRandom(seed: number) {
  let state = seed;
  const between = (low: number, high: number) => {
    state = (state * 48271) % 2147483647;
    return low + ((high - low) * state) / 2147483647;
  };
  const point = (reach: number): Vec3 => [between(-reach, reach), between(-reach, reach), between(-reach, reach)];
  return { between, point, frame: (reach: number) => frameFromAxes(point(reach), point(1), point(1)) };
}
