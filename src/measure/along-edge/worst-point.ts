import { pointOnCurve, type Side } from '../../geometry/curve.js';
import { breaksBetween } from '../../geometry/parameter-range.js';
import { maximizePiecewise, type Peak } from '../../geometry/scalar-search.js';
import type { Foot, Surface } from '../../geometry/surface.js';
import { isAnalytic } from '../../geometry/surfaces/analytic.js';
import type { Edge } from '../../model/topology-elements.js';
import { edgeArc } from '../edge-arc.js';
import { traceEdge } from '../edge-trace.js';

/** A function of a point of an edge and of its foot on each of some surfaces. NaN skips the point. */
export type FootFunction = (feet: readonly Foot[], t: number, side: Side) => number;

export interface WorstPoint extends Peak {
  readonly feet: readonly Foot[];
}

export interface WorstPointSearch {
  /** A peak that cannot reach this value is not refined. */
  readonly floor: number;
  /** Differences below this are rounding. */
  readonly noise: number;
}

/** A followed foot that is further than the nearest one by this, in mm, is on another sheet of the surface. */
export const OTHER_SHEET = 1e-7;

/** A line is one piece however long it is, and may pass a torus several times. */
export const FEWEST_SAMPLES = 7;

/** Where along an edge a function of its feet is greatest. The edge is cut at its own knots and at the surfaces'. */
export function worstPoint(
  edge: Edge,
  surfaces: readonly Surface[],
  f: FootFunction,
  search: WorstPointSearch,
): WorstPoint {
  const { curve, from, to } = edgeArc(edge);
  const traces = surfaces.map((surface) => (isAnalytic(surface) ? undefined : traceEdge(edge, surface)));
  const marks = traces.flatMap((trace) => trace?.breaks() ?? []).sort((a, b) => a - b);
  const breaks = marks.length > 0 ? breaksBetween(marks, 0, from, to) : curve.breaks(from, to);
  const degree = Math.max(curve.degree, ...surfaces.flatMap((surface) => [surface.degree('u'), surface.degree('v')]));
  const samples = Math.max(FEWEST_SAMPLES, 2 * degree + 3);
  const maximize = (feetAt: (t: number) => Foot[]): WorstPoint => {
    const known = rememberingLast(feetAt);
    const peak = maximizePiecewise((t, side) => f(known(t), t, side), breaks, {
      floor: search.floor,
      noise: search.noise,
      samples,
    });
    return { t: peak.t, value: peak.value, feet: feetAt(peak.t) };
  };
  const followed = maximize((t) => {
    const point = pointOnCurve(curve, t);
    return surfaces.map((surface, i) => traces[i]?.footAt(t) ?? surface.project(point));
  });
  if (marks.length === 0 || followed.value < search.floor) return followed;
  const nearestFeet = (t: number): Foot[] => surfaces.map((surface) => surface.project(pointOnCurve(curve, t)));
  const astray = nearestFeet(followed.t).some((foot, i) => foot.distance < followed.feet[i].distance - OTHER_SHEET);
  return astray ? maximize(nearestFeet) : followed;
}

/** Each break is asked for twice running, once from either side. */
function rememberingLast(feetAt: (t: number) => Foot[]): (t: number) => Foot[] {
  let lastParameter = NaN;
  let lastFeet: Foot[] = [];
  return (t) => {
    if (t !== lastParameter) lastFeet = feetAt(t);
    lastParameter = t;
    return lastFeet;
  };
}
