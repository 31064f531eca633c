import { distanceToBox } from '../../geometry/box.js';
import { pointOnCurve } from '../../geometry/curve.js';
import { boxOfControlPoints, controlPoint, type BezierPatch } from '../../geometry/spline/control-points.js';
import { pointOnSurface, wholeRectangle, type Rectangle, type Surface } from '../../geometry/surface.js';
import { BSplineSurface } from '../../geometry/surfaces/b-spline-surface.js';
import { distance, dot, lerp, normalize, reject, subtract, type Vec3 } from '../../geometry/vector.js';
import { fourSidedDomain } from './four-sided-domain.js';
import { isNarrow, witnessRadius } from './narrow-domain.js';

/** Whether every point of a bounded surface is within `width` / 2 of one of its four sides. */
export function isNarrowSurface(surface: Surface, width: number): boolean {
  if (surface instanceof BSplineSurface && middleIsClear(surface, witnessRadius(width))) return false;
  return isNarrow(fourSidedDomain(surface, wholeRectangle(surface)), width);
}

function middleIsClear(surface: BSplineSurface, radius: number): boolean {
  const { u, v } = surface;
  const middle = pointOnSurface(surface, (u.start + u.end) / 2, (v.start + v.end) / 2);
  const sides = [
    ...[v.start, v.end].map((at) => surface.isoCurve('u', at)),
    ...[u.start, u.end].map((at) => surface.isoCurve('v', at)),
  ];
  return sides.every(
    (side) =>
      distanceToBox(middle, boxOfControlPoints(side.points)) > radius ||
      distance(middle, pointOnCurve(side, side.project(middle))) > radius,
  );
}

/** The same for one patch of a spline. Its control net settles nearly every patch. */
export function isNarrowPatch(surface: BSplineSurface, cell: Rectangle, width: number): boolean {
  const patch = surface.patch(cell);
  const rows = patch.uDegree + 1;
  const columns = patch.vDegree + 1;
  const row = (i: number): Vec3[] => polygonOf(patch, i * columns, 1, columns);
  const column = (j: number): Vec3[] => polygonOf(patch, j, columns, rows);
  const middle = pointOnSurface(surface, (cell.u0 + cell.u1) / 2, (cell.v0 + cell.v1) / 2);
  const radius = witnessRadius(width);
  const sides = [row(0), row(rows - 1), column(0), column(columns - 1)];
  if (sides.every((side) => hullIsBeyond(side, middle, radius))) return false;
  const allShort = (polygon: (index: number) => Vec3[], count: number): boolean =>
    Array.from({ length: count }, (_, index) => lengthOf(polygon(index))).every((length) => length <= width);
  if (hasProductWeights(patch) && (allShort(row, rows) || allShort(column, columns))) return true;
  return isNarrow(fourSidedDomain(surface, cell), width);
}

function polygonOf({ points }: BezierPatch, first: number, stride: number, count: number): Vec3[] {
  const polygon: Vec3[] = [];
  for (let i = 0; i < count; i++) polygon.push(controlPoint(points, first + i * stride));
  return polygon;
}

function lengthOf(polygon: readonly Vec3[]): number {
  return polygon.slice(1).reduce((sum, corner, i) => sum + distance(corner, polygon[i]), 0);
}

/** Whether a plane along the polygon's chord, `radius` from the point, has all of the polygon on its far side. */
function hullIsBeyond(polygon: readonly Vec3[], point: Vec3, radius: number): boolean {
  const first = polygon[0];
  const last = polygon[polygon.length - 1];
  const centre = lerp(polygon[(polygon.length - 1) >> 1], polygon[polygon.length >> 1], 0.5);
  const away = normalize(reject(subtract(centre, point), normalize(subtract(last, first))));
  const level = dot(point, away) + radius;
  return polygon.every((corner) => dot(corner, away) > level);
}

/** Weights may differ from a product by this share through rounding. */
const WEIGHT_ROUNDING = 1e-9;

/** With such weights a cross curve's polygon is a mean of the net's polygons, and so no longer than the longest. */
function hasProductWeights({ points, vDegree }: BezierPatch): boolean {
  const weight = (index: number): number => points[4 * index + 3];
  for (let index = 0; index < points.length / 4; index++) {
    const j = index % (vDegree + 1);
    const ratio = (weight(index) * weight(0)) / (weight(index - j) * weight(j));
    if (Math.abs(ratio - 1) > WEIGHT_ROUNDING) return false;
  }
  return true;
}
