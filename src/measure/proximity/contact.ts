import { pointOnCurve } from '../../geometry/curve.js';
import { normalOfSurface, pointOnSurface, type Uv } from '../../geometry/surface.js';
import { isAnalytic } from '../../geometry/surfaces/analytic.js';
import { addScaled, cross, norm, normalize, perpendicularTo, reject, type Vec3 } from '../../geometry/vector.js';
import type { Edge, Face, OrientedFace } from '../../model/topology-elements.js';
import { faceDomain } from '../domain/face-domain.js';
import { edgeArc } from '../edge-arc.js';
import { traceEdge } from '../edge-trace.js';

/** A point of a trimmed face. */
export interface FacePoint extends Uv {
  readonly face: Face;
  readonly point: Vec3;
}

/** Two points that are within some tolerance of each other. */
export type Contact = readonly [FacePoint, FacePoint];

/** Returns true to stop the search. */
export type VisitContact = (contact: Contact) => boolean | void;

export function facePoint(face: Face, { u, v }: Uv): FacePoint {
  return { face, u, v, point: pointOnSurface(face.surface.geometry, u, v) };
}

/** The foot, on one of its faces, of the point of an edge at `t`. */
export function facePointOfEdge(face: Face, edge: Edge, t: number): FacePoint {
  const surface = face.surface.geometry;
  if (isAnalytic(surface)) return facePoint(face, surface.project(pointOnCurve(edgeArc(edge).curve, t)));
  return facePoint(face, traceEdge(edge, surface).footAt(t));
}

/** 1 if the normal of a face, as its shell uses it, is that of its surface, else -1. */
export function senseInShell({ face, orientation }: OrientedFace): 1 | -1 {
  return face.sameSense === orientation ? 1 : -1;
}

export function surfaceNormalAt({ face, u, v }: FacePoint): Vec3 {
  return normalOfSurface(face.surface.geometry, u, v);
}

/** The foot of a point that a descent from `start` reaches, if that is on the face and within `limit`. */
export function footNearby(start: FacePoint, target: Vec3, limit: number = Infinity): FacePoint | undefined {
  const { face, u, v } = start;
  const foot = face.surface.geometry.projectFrom(target, u, v);
  return foot.distance <= limit && faceDomain(face).covers(foot) ? facePoint(face, foot) : undefined;
}

const COMPASS_POINTS = 8;

/** The points of a face that lie about `radius` from one of its points, all round from the direction `along`. */
export function pointsAround(centre: FacePoint, radius: number, along: Vec3 = [0, 0, 0]): FacePoint[] {
  const normal = surfaceNormalAt(centre);
  const inPlane = reject(along, normal);
  const x = norm(inPlane) > 0 ? normalize(inPlane) : perpendicularTo(normal);
  const y = cross(normal, x);
  const points: FacePoint[] = [];
  for (let i = 0; i < COMPASS_POINTS; i++) {
    const angle = (2 * Math.PI * i) / COMPASS_POINTS;
    const target = addScaled(addScaled(centre.point, x, radius * Math.cos(angle)), y, radius * Math.sin(angle));
    const foot = footNearby(centre, target);
    if (foot) points.push(foot);
  }
  return points;
}
