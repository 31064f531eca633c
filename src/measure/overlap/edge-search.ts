import { boxDiagonal, boxesMeet, distanceToBox, type Box } from '../../geometry/box.js';
import { pointOnCurve, type Arc } from '../../geometry/curve.js';
import { maximizePiecewise } from '../../geometry/scalar-search.js';
import { hypot } from '../../geometry/vector.js';
import { cached } from '../cache.js';
import type { Domain } from '../domain/domain.js';
import { besideBoundary, boundaryOf, footOfBoundary, gapOf, nearestOnBoundary } from '../nearest/boundary.js';
import { covers } from '../nearest/nearest-on-domain.js';
import { someCellNear } from './cells.js';
import { areAligned, isDeep, normalAt, overlapAt, pointAt, type Contact } from './contact.js';
import { FootTracker } from './foot-tracker.js';

/** Two domains, each with a box around the part of it that may lie on the other. */
export interface Suspects {
  readonly source: Domain;
  readonly target: Domain;
  readonly sourceBox: Readonly<Box>;
  readonly targetBox: Readonly<Box>;
  readonly tolerance: number;
}

/** An overlap at an edge of the source. The edges that the two have in common need searching from one side only. */
export function searchEdges(suspects: Suspects, withCommonEdges: boolean): Contact | undefined {
  const { source, target, sourceBox, targetBox, tolerance } = suspects;
  const [edges, targetEdges] = [boundaryOf(source), boundaryOf(target)];
  const reach = tolerance + gapOf(source);
  let contact: Contact | undefined;
  edges.near(targetBox, reach, (index) => {
    const [arc, box] = [edges.arcs[index], edges.boxes[index]];
    if (!boxesMeet(box, sourceBox, reach) || onlyGrazes(box, targetBox, tolerance)) return false;
    const isCommon = targetEdges.near(box, 0, (other) => targetEdges.arcs[other] === arc);
    if (withCommonEdges || !isCommon) contact = besideEdge(suspects, arc, reach);
    if (!isCommon) contact ??= alongEdge(suspects, arc, box, reach);
    return contact !== undefined;
  });
  return contact;
}

/** An edge that lies on a domain, a tolerance inside it, runs nearly this many tolerances before it leaves the grown box. */
const RUN_OUT = 1.9;

/** Whether an edge that is not itself tiny has next to nothing within the tolerance of a box. */
function onlyGrazes(edge: Readonly<Box>, box: Readonly<Box>, tolerance: number): boolean {
  const shared = (k: number): number =>
    Math.min(edge[k + 3], box[k + 3] + tolerance) - Math.max(edge[k], box[k] - tolerance);
  return hypot(shared(0), shared(1), shared(2)) < RUN_OUT * tolerance && boxDiagonal(edge) > 2 * RUN_OUT * tolerance;
}

/** A tracker that starts on a cell of the target near a box; nothing if there is no such cell. */
function trackerNear({ target, tolerance }: Suspects, box: Readonly<Box>, reach: number): FootTracker | undefined {
  let tracker: FootTracker | undefined;
  someCellNear(target, box, reach, ({ middle }) => Boolean((tracker = new FootTracker(target, middle, tolerance))));
  return tracker;
}

/** How many tolerances inside an edge the domain is probed. */
const INSIDE_AN_EDGE = 1.5;

/** Where two domains leave one line on the same side, they overlap right next to it. */
function besideEdge(suspects: Suspects, arc: Arc, reach: number): Contact | undefined {
  const { source, target, targetBox, tolerance } = suspects;
  const t = (arc.from + arc.to) / 2;
  const middle = pointOnCurve(arc.curve, t);
  const tracker = distanceToBox(middle, targetBox) <= reach && trackerNear(suspects, [...middle, ...middle], reach);
  if (!tracker) return undefined;
  const at = footOfBoundary(source, arc, t);
  const foot = tracker.footOf(pointAt(source, at));
  if (foot.distance > 2 * tolerance || !areAligned(normalAt(source, at), normalAt(target, foot))) return undefined;
  for (const beside of besideBoundary(source, arc, t, INSIDE_AN_EDGE * tolerance)) {
    if (!source.contains(beside.u, beside.v)) continue;
    const besideFoot = target.surface.projectFrom(pointAt(source, beside), foot.u, foot.v);
    const contact = overlapAt(source, beside, target, tolerance, besideFoot);
    if (contact) return contact;
  }
  return undefined;
}

function alongEdge(suspects: Suspects, arc: Arc, whole: Readonly<Box>, reach: number): Contact | undefined {
  const { sourceBox, targetBox, tolerance } = suspects;
  const breaks = arc.curve.breaks(arc.from, arc.to);
  const boxes = breaks.length === 2 ? [whole] : pieceBoxes(arc);
  for (const [i, box] of boxes.entries()) {
    if (!boxesMeet(box, targetBox, reach) || !boxesMeet(box, sourceBox, reach)) continue;
    const tracker = !onlyGrazes(box, targetBox, tolerance) && trackerNear(suspects, box, reach);
    const contact = tracker && alongPiece(suspects, arc, [breaks[i], breaks[i + 1]], tracker);
    if (contact) return contact;
  }
  return undefined;
}

const pieceBoxes = cached(({ curve, from, to }: Arc): Box[] => {
  const breaks = curve.breaks(from, to);
  return breaks.slice(1).map((end, i) => curve.box(breaks[i], end));
});

/** Maximises along a piece of an edge a margin that reaches zero only where it lies on the target, well inside it. */
function alongPiece(suspects: Suspects, arc: Arc, piece: readonly number[], tracker: FootTracker): Contact | undefined {
  const { source, target, tolerance } = suspects;
  let contact: Contact | undefined;
  const margin = (t: number): number => {
    if (contact) return 0;
    const at = footOfBoundary(source, arc, t);
    const foot = tracker.footOf(pointAt(source, at));
    if (foot.distance > tolerance) return -foot.distance;
    if (!areAligned(normalAt(source, at), normalAt(target, foot))) return -tolerance;
    if (!covers(target, foot)) return -tolerance - (nearestOnBoundary(target, pointAt(target, foot))?.distance ?? 0);
    if (isDeep(target, foot, tolerance)) contact = { source, at, target, foot };
    return (nearestOnBoundary(target, pointAt(target, foot), tolerance)?.distance ?? tolerance) - tolerance;
  };
  maximizePiecewise(margin, piece, { samples: arc.curve.degree + 2, floor: -tolerance, noise: tolerance / 8 });
  return contact;
}
