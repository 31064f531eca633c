import { ArcTrace } from '../../geometry/arc-trace.js';
import { ArcSet } from '../../geometry/arcs/arc-set.js';
import { derivativeOfCurve, pointOnCurve, type Arc } from '../../geometry/curve.js';
import { IsoCurve } from '../../geometry/curves/iso-curve.js';
import { pointOnSurface, type Uv } from '../../geometry/surface.js';
import { stepsAcross } from '../../geometry/surface-step.js';
import { isAnalytic } from '../../geometry/surfaces/analytic.js';
import { distance, type Vec3 } from '../../geometry/vector.js';
import { sharedPiece } from '../arc-piece.js';
import { cached } from '../cache.js';
import type { Domain } from '../domain/domain.js';

/** The point of a domain that is nearest to some other point. */
export interface DomainFoot extends Uv {
  readonly domain: Domain;
  readonly point: Vec3;
  readonly distance: number;
  readonly onBoundary: boolean;
}

/** The curves that bound a domain, in the order of `domain.boundary`. */
export const boundaryOf = cached((domain: Domain): ArcSet => new ArcSet(domain.boundary, sharedPiece));

const tracesOf = cached((domain: Domain): Map<Arc, ArcTrace> => {
  const traces = new Map<Arc, ArcTrace>();
  for (const loop of domain.loops) for (const use of loop.stepUses) if (use) traces.set(use.trace.arc, use.trace);
  return traces;
});

/** Where the point at `t` of one of a domain's boundary arcs lies on its surface. */
export function footOfBoundary(domain: Domain, arc: Arc, t: number): Uv {
  const { surface } = domain;
  const { curve } = arc;
  if (curve instanceof IsoCurve && curve.surface === surface) {
    return curve.along === 'u' ? { u: t, v: curve.fixed } : { u: curve.fixed, v: t };
  }
  if (isAnalytic(surface)) return surface.project(pointOnCurve(curve, t));
  const traces = tracesOf(domain);
  const trace = traces.get(arc) ?? new ArcTrace(arc, surface);
  traces.set(arc, trace);
  return trace.footAt(t);
}

/** About how far the boundary curves stray from the surface. The samples are doubled for what lies between them. */
export const gapOf = cached((domain: Domain): number => {
  let gap = 0;
  for (const loop of domain.loops)
    for (const use of loop.stepUses) gap = Math.max(gap, use?.trace.largestDistance ?? 0);
  return 2 * gap;
});

/**
 * The nearest point of a domain's boundary, if it is nearer than `limit`. It is taken on the surface, where the domain
 * ends, and not on the edge's curve, which may run a little off it.
 */
export function nearestOnBoundary(domain: Domain, target: Vec3, limit: number = Infinity): DomainFoot | undefined {
  const onArc = boundaryOf(domain).nearest(target, limit + gapOf(domain));
  if (onArc.index < 0) return undefined;
  const { u, v } = footOfBoundary(domain, domain.boundary[onArc.index], onArc.t);
  const point = pointOnSurface(domain.surface, u, v);
  const away = distance(point, target);
  return away < limit ? { domain, u, v, point, distance: away, onBoundary: true } : undefined;
}

/** Capsules settle how near a boundary is to this share of the distance asked about; the rest takes a projection. */
const CAPSULE_DOUBT = 0.1;

/** Whether `nearestOnBoundary` would find anything. */
export function isNearBoundary(domain: Domain, target: Vec3, limit: number): boolean {
  const boundary = boundaryOf(domain);
  const gap = gapOf(domain);
  const doubt = CAPSULE_DOUBT * limit;
  if (!boundary.mayReach(target, limit + gap, doubt)) return false;
  const surely = limit - gap - 2 * doubt;
  return (surely > 0 && boundary.mayReach(target, surely, doubt)) || !!nearestOnBoundary(domain, target, limit);
}

/** The two points of the surface that lie `length` to either side of a boundary arc at `t`. */
export function besideBoundary(domain: Domain, arc: Arc, t: number, length: number): Uv[] {
  const tangent = derivativeOfCurve(arc.curve, t, t >= arc.to ? -1 : 1);
  return stepsAcross(domain.surface, footOfBoundary(domain, arc, t), tangent, length);
}
