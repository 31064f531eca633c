import type { ArcTrace } from '../../geometry/arc-trace.js';
import { surfaceGapBound } from '../../geometry/arcs/surface-gap-bound.js';
import { pointOnSurface, type Foot, type Surface } from '../../geometry/surface.js';
import { isAnalytic } from '../../geometry/surfaces/analytic.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { NEGLIGIBLE_DISTANCE } from '../../geometry/tolerances.js';
import { distance } from '../../geometry/vector.js';
import type { Edge } from '../../model/topology-elements.js';
import { cached } from '../cache.js';
import { edgeArc } from '../edge-arc.js';
import { traceEdge } from '../edge-trace.js';
import { worstPoint, type WorstPoint } from './worst-point.js';

/** The gap is smooth within a piece, so it is taken not to exceed its samples there by more than this factor. */
const BETWEEN_SAMPLES = 20;

/** Off the thirds at which a trace has looked, and off the middle, at which an approximation is often exact. */
const EXTRA_SAMPLE = [0.19];
const OWN_SAMPLES = [0.19, 0.55, 0.86];

/** Gaps are searched down to this share of the screen, so that two of them also clear the gap between their faces. */
const SHARED_FLOOR = 0.45;

/** The largest gap at a few points of every piece. The trace has already sampled those that are whole spans. */
const sampledGap = cached((trace: ArcTrace): number => {
  const { curve, from, to } = trace.arc;
  const breaks = trace.breaks();
  const ownBreaks = new Set(curve.breaks(from, to));
  let largest = trace.largestDistance;
  for (let i = 1; i < breaks.length; i++) {
    const low = breaks[i - 1];
    const high = breaks[i];
    for (const fraction of ownBreaks.has(low) && ownBreaks.has(high) ? EXTRA_SAMPLE : OWN_SAMPLES) {
      largest = Math.max(largest, trace.footAt(low + fraction * (high - low)).distance);
    }
  }
  return largest;
});

/** A distance that the edge keeps within. No effort goes into lowering it once it is below `enough`. */
function gapCeiling(edge: Edge, surface: Surface, enough: number): number {
  const bound = surfaceGapBound(edgeArc(edge), surface);
  if (bound < enough || enough <= 0 || (surface instanceof Plane && bound < Infinity)) return bound;
  return Math.min(bound, BETWEEN_SAMPLES * sampledGap(traceEdge(edge, surface)));
}

/** The point of an edge that is furthest from a surface; nothing if the gap is clearly below `screen`. */
export function gapToSurface(edge: Edge, surface: Surface, screen: number): WorstPoint | undefined {
  if (gapCeiling(edge, surface, screen) < screen) return undefined;
  return searchGap(edge, surface, screen);
}

/** The gaps that a search has found, each with the floor below which it may have missed a higher peak. */
const searchedGaps = cached((_surface: Surface) => new Map<Edge, { floor: number; worst: WorstPoint }>());

function searchGap(edge: Edge, surface: Surface, screen: number): WorstPoint {
  const known = searchedGaps(surface).get(edge);
  if (known && known.floor <= screen) return known.worst;
  const floor = screen * SHARED_FLOOR;
  const worst = worstPoint(edge, [surface], (feet) => feet[0].distance, { floor, noise: NEGLIGIBLE_DISTANCE });
  searchedGaps(surface).set(edge, { floor, worst });
  return worst;
}

/** As `gapCeiling`, but from a search if one has been made. */
function knownCeiling(edge: Edge, surface: Surface, enough: number): number {
  const known = isAnalytic(surface) ? undefined : searchedGaps(surface).get(edge);
  return known ? Math.max(known.floor, known.worst.value) : gapCeiling(edge, surface, enough);
}

/** The point of an edge whose feet on two surfaces are furthest apart; nothing if they are clearly within `screen`. */
export function gapBetweenSurfaces(
  edge: Edge,
  first: Surface,
  second: Surface,
  screen: number,
): WorstPoint | undefined {
  if (knownCeiling(edge, first, screen / 2) + knownCeiling(edge, second, screen / 2) < screen) return undefined;
  const apart = ([a, b]: readonly Foot[]): number =>
    distance(pointOnSurface(first, a.u, a.v), pointOnSurface(second, b.u, b.v));
  return worstPoint(edge, [first, second], apart, { floor: screen, noise: NEGLIGIBLE_DISTANCE });
}
