import { ArcTrace } from '../../geometry/arc-trace.js';
import { pointOnCurve } from '../../geometry/curve.js';
import { intervalOf, nearestTurn } from '../../geometry/parameter-range.js';
import type { Surface, Uv } from '../../geometry/surface.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { fractionAlongSegment, lerp, type Vec3 } from '../../geometry/vector.js';
import type { LoopUse } from '../domain/domain.js';
import type { LiftedLoop } from '../domain/lifted-loops.js';
import type { MeshQuality } from './grid.js';
import { polylineOf, type Polyline } from './polyline.js';

/** A corner of an outline. On an edge it has a place on the edge's polyline, which the next face shares. */
export interface Corner extends Uv {
  readonly point: Vec3 | undefined;
  /** Whether the side that starts here follows an edge, and not a pole or a side of the surface. */
  readonly followsEdge: boolean;
}

/** A loop as a chain of corners, whose last is the first again, or that moved by a period. */
export function outlineOf(surface: Surface, loop: LiftedLoop, quality: MeshQuality): Corner[] {
  const corners: Corner[] = [];
  let polyline: Polyline | undefined;
  let arrival: Vec3 | undefined;
  loop.corners.forEach(({ u, v, use, start, end }, i) => {
    if (!use) {
      corners.push({ u, v, point: arrival, followsEdge: false });
      arrival = undefined;
      return;
    }
    const startsUse = use !== loop.corners[i - 1]?.use;
    if (startsUse || !polyline) polyline = polylineOf(use.arc, quality);
    // On a curved surface the loop's own samples are needed too: a straight chord may be bent in (u, v).
    if (
      startsUse ||
      !(surface instanceof Plane) ||
      polyline.parameters[intervalOf(polyline.parameters, start)] === start
    ) {
      corners.push({ u, v, point: placeOn(polyline, use, start), followsEdge: true });
    }
    const trace = new ArcTrace(use.arc, surface);
    const between = cornersBetween(polyline, trace, Math.min(start, end), Math.max(start, end), { u, v });
    corners.push(...(use.rising ? between : between.reverse()));
    arrival = placeOn(polyline, use, end);
  });
  return corners;
}

function cornersBetween(polyline: Polyline, trace: ArcTrace, low: number, high: number, near: Uv): Corner[] {
  const { parameters, points } = polyline;
  const { surface } = trace;
  const corners: Corner[] = [];
  for (let i = intervalOf(parameters, low) + 1; parameters[i] < high; i++) {
    const { u, v } = trace.footAt(parameters[i]);
    corners.push({
      u: nearestTurn(u, near.u, surface.u.period),
      v: nearestTurn(v, near.v, surface.v.period),
      point: points[i],
      followsEdge: true,
    });
  }
  return corners;
}

function placeOn({ parameters, points }: Polyline, { arc }: LoopUse, t: number): Vec3 {
  const i = intervalOf(parameters, t);
  const start = points[i];
  const end = points[i + 1];
  return lerp(start, end, fractionAlongSegment(pointOnCurve(arc.curve, t), start, end));
}
