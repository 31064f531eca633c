import { pointOnCurve } from '../../geometry/curve.js';
import { intervalOf, nearestTurn } from '../../geometry/parameter-range.js';
import type { Surface, Uv } from '../../geometry/surface.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { SAMPLE_SIZE, T } from '../../geometry/trace-sampling.js';
import { fractionAlongSegment, lerp, type Vec3 } from '../../geometry/vector.js';
import type { LiftedLoop, LiftedUse } from '../domain/domain.js';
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
  const { points, stepUses, stepSamples } = loop;
  const uvAt = (i: number): Uv => ({ u: points[2 * i], v: points[2 * i + 1] });
  const corners: Corner[] = [];
  let polyline: Polyline | undefined;
  let arrival: Vec3 | undefined;
  stepUses.forEach((use, i) => {
    if (!use) {
      corners.push({ ...uvAt(i), point: arrival, followsEdge: false });
      arrival = undefined;
      return;
    }
    const startsUse = use !== stepUses[i - 1];
    if (startsUse || !polyline) polyline = polylineOf(use.trace.arc, quality);
    const { samples } = use.trace;
    const low = samples[stepSamples[i] + T];
    const high = samples[stepSamples[i] + SAMPLE_SIZE + T];
    const [start, end] = use.rising ? [low, high] : [high, low];
    // On a curved surface the loop's own samples are needed too: a straight chord may be bent in (u, v).
    if (
      startsUse ||
      !(surface instanceof Plane) ||
      polyline.parameters[intervalOf(polyline.parameters, start)] === start
    ) {
      corners.push({ ...uvAt(i), point: placeOn(polyline, use, start), followsEdge: true });
    }
    corners.push(...cornersBetween(polyline, use, low, high, uvAt(i)));
    arrival = placeOn(polyline, use, end);
  });
  corners.push({ ...uvAt(stepUses.length), point: arrival, followsEdge: false });
  return corners;
}

function cornersBetween(
  polyline: Polyline,
  { trace, rising }: LiftedUse,
  low: number,
  high: number,
  near: Uv,
): Corner[] {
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
  return rising ? corners : corners.reverse();
}

function placeOn({ parameters, points }: Polyline, { trace }: LiftedUse, t: number): Vec3 {
  const i = intervalOf(parameters, t);
  const start = points[i];
  const end = points[i + 1];
  return lerp(start, end, fractionAlongSegment(pointOnCurve(trace.arc.curve, t), start, end));
}
