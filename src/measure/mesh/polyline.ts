import { pointOnCurve, type Arc } from '../../geometry/curve.js';
import { BSplineCurve } from '../../geometry/curves/b-spline-curve.js';
import { breaksBetween } from '../../geometry/parameter-range.js';
import { controlPoint } from '../../geometry/spline/control-points.js';
import type { Vec3 } from '../../geometry/vector.js';
import { bends, type MeshQuality } from './grid.js';

export interface Polyline {
  readonly parameters: readonly number[];
  readonly points: readonly Vec3[];
}

const MAX_DEPTH = 8;
const CUBIC = 3;

/** Depends on the arc alone, so that the meshes on either side of an edge meet without a crack. */
export function polylineOf(arc: Arc, quality: MeshQuality): Polyline {
  const { curve, from } = arc;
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
  for (const t of firstCuts(arc, quality).slice(1)) extendTo(t, pointOnCurve(curve, t), 0);
  return { parameters, points };
}

/** Beyond a cubic, a span can wave between the probes. It is cut wherever its Bezier polygon bends. */
function firstCuts({ curve, from, to }: Arc, quality: MeshQuality): number[] {
  if (!(curve instanceof BSplineCurve) || curve.degree <= CUBIC) return curve.breaks(from, to);
  const marks: number[] = [];
  for (const { from: start, to: end, points } of curve.pieces()) {
    marks.push(start);
    for (let i = 1; i < curve.degree; i++) {
      const isBent = bends(controlPoint(points, i - 1), controlPoint(points, i), controlPoint(points, i + 1), quality);
      if (isBent) marks.push(start + ((end - start) * i) / curve.degree);
    }
  }
  return breaksBetween([...marks, curve.range.end], curve.range.period, from, to);
}
