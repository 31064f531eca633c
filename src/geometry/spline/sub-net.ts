import type { Rectangle } from '../surface.js';
import { BSplineSurface } from '../surfaces/b-spline-surface.js';
import type { ControlPoints } from './control-points.js';
import { KnotVector } from './knot-vector.js';

/** A grid of homogeneous control points: point (i, j), i along u, has index i columns + j. */
export interface ControlNet {
  readonly rows: number;
  readonly columns: number;
  readonly points: ControlPoints;
}

/** A stretch of one direction of a spline, with the control points that shape it. */
interface Stretch {
  readonly vector: KnotVector;
  readonly from: number;
  readonly to: number;
  readonly first: number;
  readonly count: number;
}

function stretchOf(vector: KnotVector, from: number, to: number): Stretch {
  const first = vector.firstControlPoints[vector.spanAt(from, 1)];
  const last = Math.max(first, vector.firstControlPoints[vector.spanAt(to, -1)]);
  return { vector, from, to, first, count: last - first + vector.degree + 1 };
}

/** The clamped control net of a rectangle within the ranges of a surface. For part of one patch it is the Bezier net. */
export function subNet(surface: BSplineSurface, { u0, u1, v0, v1 }: Rectangle): ControlNet {
  const u = stretchOf(surface.uKnots, u0, u1);
  const v = stretchOf(surface.vKnots, v0, v1);
  const rowSize = 4 * v.count;
  const points: number[] = [];
  for (let i = 0; i < u.count; i++) {
    const start = 4 * ((u.first + i) * surface.vKnots.controlPointCount + v.first);
    for (let k = 0; k < rowSize; k++) points.push(surface.points[start + k]);
  }
  clampEnds(v, points, 4, rowSize, u.count);
  clampEnds(u, points, rowSize, 4, v.count);
  return { rows: u.count, columns: v.count, points };
}

/** Inserts each end of the stretch as a knot degree times, in place, into `lines` polygons that lie `lineStride` apart. */
function clampEnds(stretch: Stretch, points: number[], stride: number, lineStride: number, lines: number): void {
  const { vector, from, to, first, count } = stretch;
  const { degree, knots } = vector;
  const blend = (target: number, low: number, fraction: number): void => {
    for (let line = 0; line < lines; line++) {
      const at = line * lineStride + target * stride;
      const lowAt = line * lineStride + low * stride;
      for (let k = 0; k < 4; k++)
        points[at + k] = points[lowAt + k] + fraction * (points[lowAt + stride + k] - points[lowAt + k]);
    }
  };
  for (let round = 1; round <= degree && knots[first + 1] !== from; round++) {
    for (let i = 0; i <= degree - round; i++) {
      const lower = knots[first + i + round];
      blend(i, i, (from - lower) / (knots[first + 1 + i + degree] - lower));
    }
  }
  for (let round = 1; round <= degree && knots[first + count + degree - 1] !== to; round++) {
    for (let i = count - 1; i >= count - 1 - degree + round; i--) {
      const lower = Math.max(from, knots[first + i]);
      blend(i, i - 1, (to - lower) / (knots[first + i + degree + 1 - round] - lower));
    }
  }
}
