import type { ArcPiece } from '../arcs/arc-piece.js';
import { boxesMeet } from '../box.js';
import { pointOnCurve } from '../curve.js';
import { Line } from '../curves/line.js';
import { nearestTurn } from '../parameter-range.js';
import { normalOfSurface, pointOnSurface, type Foot } from '../surface.js';
import { descendOnSurface } from '../surface-descent.js';
import { AxialSurface } from '../surfaces/axial-surface.js';
import { Plane } from '../surfaces/plane.js';
import { dot, subtract, type Vec3 } from '../vector.js';
import { lowPoints } from './low-points.js';
import type { SurfaceCell } from './surface-cell.js';

/** A point of a curve, and its foot on a surface. */
export interface CurveApproach {
  readonly t: number;
  readonly point: Vec3;
  readonly foot: Foot;
}

/** Where a piece of a curve crosses a cell, runs along it or dips to within `tolerance` of it. */
export function approachesToCell(piece: ArcPiece, cell: SurfaceCell, tolerance: number): CurveApproach[] {
  const { start, end, sag } = piece.capsule;
  if (!boxesMeet(piece.box(), cell.box, tolerance) || cell.clears([start, end], sag + tolerance)) return [];
  if (!cell.isFlat) return cell.halves.flatMap((half) => approachesToCell(piece, half, tolerance));
  const { curve } = piece;
  const { surface } = cell;
  const [from, to] = curve instanceof Line ? stretchNear(curve, piece, cell, tolerance) : [piece.from, piece.to];
  if (from > to) return [];
  const footOf = footFinder(cell);
  const height = (t: number): number => heightAbove(cell, pointOnCurve(curve, t), footOf);
  const steps = curve.degree + Math.max(surface.degree('u'), surface.degree('v'));
  const approaches: CurveApproach[] = [];
  for (const t of lowPoints(height, from, to, steps, tolerance)) {
    const point = pointOnCurve(curve, t);
    const foot = footOf(point);
    if (foot.distance <= tolerance) approaches.push({ t, point, foot });
  }
  return approaches;
}

/** Finds feet within the cell, each from the one before. */
function footFinder(cell: SurfaceCell): (point: Vec3) => Foot {
  const { surface, rectangle } = cell;
  if (surface instanceof Plane) return (point) => surface.project(point);
  const centre = cell.at(0.5, 0.5);
  let last = centre;
  return (point) => {
    if (surface instanceof AxialSurface) {
      const foot = surface.project(point);
      last = {
        u: nearestTurn(foot.u, centre.u, surface.u.period),
        v: nearestTurn(foot.v, centre.v, surface.v.period),
      };
      const { u0, u1, v0, v1 } = rectangle;
      if (last.u >= u0 && last.u <= u1 && last.v >= v0 && last.v <= v1) return { ...last, distance: foot.distance };
    }
    // A foot at a pole would give the next descent no direction.
    const start = surface.poles.length > 0 ? centre : last;
    return (last = descendOnSurface(surface, point, start.u, start.v, rectangle));
  };
}

/** The height over the tangent plane at the foot, which goes on smoothly beyond the sides of the cell. */
function heightAbove(cell: SurfaceCell, point: Vec3, footOf: (point: Vec3) => Foot): number {
  const { surface, shape } = cell;
  const { u, v } = footOf(point);
  const offset = subtract(point, pointOnSurface(surface, u, v));
  const normal = normalOfSurface(surface, u, v);
  const agreement = dot(normal, shape.normal);
  // At a pole the normal is noise, and the cell's own stands in for it.
  return Math.abs(agreement) > 0.5 ? Math.sign(agreement) * dot(offset, normal) : dot(offset, shape.normal);
}

/** The part of a straight piece that is within `reach` of the cell's box, so that samples fall where they tell. */
function stretchNear(line: Line, piece: ArcPiece, { box }: SurfaceCell, reach: number): [number, number] {
  let { from, to } = piece;
  for (let axis = 0; axis < 3; axis++) {
    const rate = line.direction[axis];
    if (rate === 0) continue;
    const enters = (box[axis] - 2 * reach - line.origin[axis]) / rate;
    const leaves = (box[axis + 3] + 2 * reach - line.origin[axis]) / rate;
    from = Math.max(from, Math.min(enters, leaves));
    to = Math.min(to, Math.max(enters, leaves));
  }
  return [from, to];
}
