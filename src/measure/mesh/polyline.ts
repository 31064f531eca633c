import { pointOnCurve, type Arc } from '../../geometry/curve.js';
import type { Vec3 } from '../../geometry/vector.js';
import { bends, type MeshQuality } from './grid.js';

export interface Polyline {
  readonly parameters: readonly number[];
  readonly points: readonly Vec3[];
}

const MAX_DEPTH = 8;

/** Depends on the arc alone, so that the meshes on either side of an edge meet without a crack. */
export function polylineOf({ curve, from, to }: Arc, quality: MeshQuality): Polyline {
  const parameters = [from];
  const points = [pointOnCurve(curve, from)];
  const extendTo = (t: number, point: Vec3, depth: number): void => {
    const last = parameters[parameters.length - 1];
    const strays = (share: number): boolean =>
      bends(points[points.length - 1], pointOnCurve(curve, last + share * (t - last)), point, quality);
    // The middle of an S-shaped span lies on its chord.
    if (depth < MAX_DEPTH && (strays(0.5) || (curve.degree > 2 && strays(0.25)))) {
      const middle = (last + t) / 2;
      extendTo(middle, pointOnCurve(curve, middle), depth + 1);
      extendTo(t, point, depth + 1);
      return;
    }
    parameters.push(t);
    points.push(point);
  };
  for (const t of curve.breaks(from, to).slice(1)) extendTo(t, pointOnCurve(curve, t), 0);
  return { parameters, points };
}
