import { Undecidable } from '../errors.js';
import type { Direction } from '../geometry/surface.js';
import { BSplineSurface } from '../geometry/surfaces/b-spline-surface.js';
import type { Face } from '../model/topology-elements.js';
import { cached } from './cache.js';
import { faceDomain } from './domain/face-domain.js';

/** A span is used when more than this share of it is covered, so that ending on a knot does not claim the next. */
const LEAST_USE = 1e-3;

/** For each span between `breaks`, whether the stretch uses it. At least one is used. */
export function spansUsedBy(breaks: readonly number[], period: number, from: number, to: number): boolean[] {
  const start = period > 0 ? from - Math.floor((from - breaks[0]) / period) * period : from;
  const end = start + (to - from);
  const overlap = (low: number, high: number): number => Math.min(high, end) - Math.max(low, start);
  const shares = breaks.slice(1).map((high, i) => {
    const again = period > 0 ? Math.max(0, overlap(breaks[i] + period, high + period)) : 0;
    return (again > 0 ? Math.max(0, overlap(breaks[i], high)) + again : overlap(breaks[i], high)) / (high - breaks[i]);
  });
  const most = shares.indexOf(shares.reduce((a, b) => Math.max(a, b)));
  return shares.map((share, i) => share > LEAST_USE || i === most);
}

export function splineUnder(face: Face): BSplineSurface {
  const surface = face.surface.geometry;
  if (!(surface instanceof BSplineSurface)) throw new Undecidable('its surface cannot be evaluated as a spline');
  return surface;
}

/** Which spans of its B-spline surface the box around a face uses, in u and in v. */
export const spansUsedByFace = cached((face: Face): Record<Direction, boolean[]> => {
  const surface = splineUnder(face);
  const { u0, u1, v0, v1 } = faceDomain(face).tightRectangle();
  return {
    u: spansUsedBy(surface.uKnots.breaks, surface.u.period, u0, u1),
    v: spansUsedBy(surface.vKnots.breaks, surface.v.period, v0, v1),
  };
});
