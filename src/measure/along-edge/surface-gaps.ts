import { kernel, mailbox } from '../../geometry/kernel/instance.js';
import { collectFoot } from '../../geometry/kernel/records.js';
import type { Peak } from '../../geometry/scalar-search.js';
import type { Foot, Surface } from '../../geometry/surface.js';
import { isAnalytic } from '../../geometry/surfaces/analytic.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import type { Edge } from '../../model/topology-elements.js';
import { cached } from '../cache.js';
import { edgeArc } from '../edge-arc.js';

/** The gap is smooth within a piece, so it is taken not to exceed its samples there by more than this factor. */
const BETWEEN_SAMPLES = 20;

/** Gaps are searched down to this share of the screen, so that two of them also clear the gap between their faces. */
const SHARED_FLOOR = 0.45;

/** A point of an edge, the gap there, and its foot on each surface. */
export interface WorstPoint extends Peak {
  readonly feet: readonly Foot[];
}

/** Where an edge is furthest from a surface, or its feet on two are furthest apart. A peak below `floor` is not refined. */
function worstPoint(edge: Edge, first: Surface, second: Surface | undefined, floor: number): WorstPoint {
  kernel.findWidestGap(edgeArc(edge).address, first.address, second?.address ?? 0, floor);
  return { t: mailbox[0], value: mailbox[1], feet: second ? [collectFoot(2), collectFoot(5)] : [collectFoot(2)] };
}

/** A distance that the edge keeps within. No effort goes into lowering it once it is below `enough`. */
function gapCeiling(edge: Edge, surface: Surface, enough: number): number {
  const arc = edgeArc(edge).address;
  const bound = kernel.gapBoundOfArc(arc, surface.address);
  if (bound < enough || enough <= 0 || (surface instanceof Plane && bound < Infinity)) return bound;
  return Math.min(bound, BETWEEN_SAMPLES * kernel.sampledGapOfTrace(kernel.traceOfArc(arc, surface.address)));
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
  const worst = worstPoint(edge, surface, undefined, floor);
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
  return worstPoint(edge, first, second, screen);
}
