import { boxDiagonal, boxesMeet, type Box } from '../../geometry/box.js';
import { BoxTree } from '../../geometry/box-tree.js';
import type { Arc } from '../../geometry/curve.js';
import { maximizePiecewise } from '../../geometry/scalar-search.js';
import type { Foot, Rectangle, Uv } from '../../geometry/surface.js';
import { descendOnSurface } from '../../geometry/surface-descent.js';
import { cellsOf } from '../../geometry/surface-projection.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { addScaled, norm, reject, subtract } from '../../geometry/vector.js';
import { cached } from '../cache.js';
import type { Domain } from '../domain/domain.js';
import { besideBoundary, boundaryOf, footOfBoundary, gapOf, nearestOnBoundary } from '../nearest/boundary.js';
import { covers, footOnSurface, usableRectangle } from '../nearest/nearest-on-domain.js';
import { areAligned, isDeep, normalAt, overlapAt, pointAt, type Contact } from './contact.js';
import { cannotOverlap } from './rule-out.js';

/**
 * A place where two domains truly overlap, if there is one. Such a region is bounded by an edge of one that runs over
 * the other, or by edges that they have in common, or only by the surfaces parting. Each kind has its own search.
 */
export function findOverlap(a: Domain, b: Domain, tolerance: number): Contact | undefined {
  if (cannotOverlap(a, b, tolerance)) return undefined;
  return (
    searchEdges(a, b, tolerance) ??
    searchEdges(b, a, tolerance) ??
    searchInterior(a, b, tolerance) ??
    searchInterior(b, a, tolerance)
  );
}

function searchEdges(source: Domain, target: Domain, tolerance: number): Contact | undefined {
  const edges = boundaryOf(source);
  const targetEdges = boundaryOf(target);
  let contact: Contact | undefined;
  edges.near(target.box(), tolerance + gapOf(source), (index) => {
    const arc = edges.arcs[index];
    const shared = targetEdges.near(edges.boxes[index], 0, (other) => targetEdges.arcs[other] === arc);
    contact = besideEdge(source, arc, target, tolerance);
    if (!shared) contact ??= alongEdge(source, arc, target, tolerance);
    return contact !== undefined;
  });
  return contact;
}

/** How many tolerances inside an edge the domain is probed. */
const INSIDE_AN_EDGE = 1.5;

/** Where two domains leave a common edge on the same side, they overlap right next to it. */
function besideEdge(source: Domain, arc: Arc, target: Domain, tolerance: number): Contact | undefined {
  const t = (arc.from + arc.to) / 2;
  const at = footOfBoundary(source, arc, t);
  const foot = footOnSurface(target, pointAt(source, at));
  if (foot.distance > 2 * tolerance || !areAligned(normalAt(source, at), normalAt(target, foot))) return undefined;
  for (const beside of besideBoundary(source, arc, t, INSIDE_AN_EDGE * tolerance)) {
    if (!source.contains(beside.u, beside.v)) continue;
    const besideFoot = target.surface.projectFrom(pointAt(source, beside), foot.u, foot.v);
    const contact = overlapAt(source, beside, target, tolerance, besideFoot);
    if (contact) return contact;
  }
  return undefined;
}

/** Maximises along an edge a margin that is positive only where the edge lies on the target, well inside it. */
function alongEdge(source: Domain, arc: Arc, target: Domain, tolerance: number): Contact | undefined {
  let contact: Contact | undefined;
  const margin = (t: number): number => {
    if (contact) return tolerance;
    const at = footOfBoundary(source, arc, t);
    const foot = footOnSurface(target, pointAt(source, at));
    if (foot.distance > tolerance) return -foot.distance;
    if (!areAligned(normalAt(source, at), normalAt(target, foot))) return -tolerance;
    if (!covers(target, foot)) return -tolerance - (nearestOnBoundary(target, pointAt(target, foot))?.distance ?? 0);
    if (isDeep(target, foot, tolerance)) contact = { source, at, target, foot };
    return (nearestOnBoundary(target, pointAt(target, foot), tolerance)?.distance ?? tolerance) - tolerance;
  };
  const { curve, from, to } = arc;
  const breaks = curve.breaks(from, to);
  const reach = tolerance + gapOf(source);
  const search = { samples: curve.degree + 2, floor: -tolerance, noise: tolerance / 8 };
  for (let i = 1; i < breaks.length && !contact; i++) {
    const piece = [breaks[i - 1], breaks[i]];
    if (breaks.length > 2 && !boxesMeet(curve.box(piece[0], piece[1]), target.box(), reach)) continue;
    maximizePiecewise(margin, piece, search);
  }
  return contact;
}

interface Cells {
  readonly rectangles: readonly Rectangle[];
  readonly boxes: readonly Box[];
  readonly tree: BoxTree;
}

const cellsOfDomain = cached((domain: Domain): Cells => {
  const rectangles = cellsOf(domain.surface, usableRectangle(domain));
  const boxes = rectangles.map((cell) => domain.surface.box(cell));
  return { rectangles, boxes, tree: new BoxTree(boxes) };
});

/** Two planes part only along straight lines, which lead to an edge; any other pair is searched from its curved side. */
function searchInterior(source: Domain, target: Domain, tolerance: number): Contact | undefined {
  if (source.surface instanceof Plane) return undefined;
  const { rectangles, boxes, tree } = cellsOfDomain(source);
  let contact: Contact | undefined;
  tree.near(target.box(), tolerance, (index) => {
    contact = approach(source, rectangles[index], boxDiagonal(boxes[index]), target, tolerance);
    return contact !== undefined;
  });
  return contact;
}

const MAX_STEPS = 12;

/** The approach aims at this share of the tolerance, so that it ends beside a common edge and not on it. */
const AIM = 0.9;

/** Newton's method on the height over the target, from the middle of a cell until it is within the tolerance. */
function approach(
  source: Domain,
  cell: Rectangle,
  size: number,
  target: Domain,
  tolerance: number,
): Contact | undefined {
  let at: Uv = { u: (cell.u0 + cell.u1) / 2, v: (cell.v0 + cell.v1) / 2 };
  let point = pointAt(source, at);
  let foot: Foot = footOnSurface(target, point);
  for (let i = 0; i < MAX_STEPS && foot.distance > tolerance; i++) {
    const offset = subtract(point, pointAt(target, foot));
    const slope = reject(offset, normalAt(source, at));
    const length = ((foot.distance - AIM * tolerance) * foot.distance) / norm(slope);
    if (!(length <= size)) return undefined;
    at = descendOnSurface(source.surface, addScaled(point, slope, -length / norm(slope)), at.u, at.v, cell);
    point = pointAt(source, at);
    const next = target.surface.projectFrom(point, foot.u, foot.v);
    if (next.distance > STALLED * foot.distance && next.distance > tolerance) return undefined;
    foot = next;
  }
  return overlapAt(source, at, target, tolerance, foot);
}

/** A step that leaves more than this share of the height has met a side of the cell, or a minimum above the tolerance. */
const STALLED = 0.98;
