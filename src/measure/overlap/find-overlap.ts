import { unionOfBoxes } from '../../geometry/box.js';
import { descendOnSurface } from '../../geometry/surface-descent.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { addScaled, norm, reject, subtract } from '../../geometry/vector.js';
import { cached } from '../cache.js';
import type { Domain } from '../domain/domain.js';
import { isBand } from '../narrowness/band.js';
import { facingCells, type Cell, type Facing } from './cells.js';
import { normalAt, overlapAt, pointAt, type Contact } from './contact.js';
import { searchEdges } from './edge-search.js';
import { FootTracker } from './foot-tracker.js';
import { cannotOverlap } from './rule-out.js';

/**
 * A place where two domains truly overlap, if there is one. Such a region is bounded by an edge of one that runs over
 * the other, or by edges that they have in common, or only by the surfaces parting. Each kind has its own search.
 */
export function findOverlap(a: Domain, b: Domain, tolerance: number): Contact | undefined {
  if (cannotOverlap(a, b, tolerance)) return undefined;
  if (hasNoDepth(a, tolerance) && hasNoDepth(b, tolerance)) return undefined;
  const ofA = facingCells(a, b, tolerance);
  const ofB = ofA.length > 0 ? facingCells(b, a, tolerance) : [];
  if (ofB.length === 0) return undefined;
  const inA = unionOfBoxes(ofA.map(({ cell }) => cell.box));
  const inB = unionOfBoxes(ofB.map(({ cell }) => cell.box));
  return (
    searchEdges({ source: a, target: b, sourceBox: inA, targetBox: inB, tolerance }, true) ??
    searchEdges({ source: b, target: a, sourceBox: inB, targetBox: inA, tolerance }, false) ??
    searchInterior(a, ofA, b, tolerance) ??
    searchInterior(b, ofB, a, tolerance)
  );
}

const bands = cached((_domain: Domain) => ({ width: NaN, isBand: false }));

/** Whether no point of a domain is more than the tolerance inside it. */
function hasNoDepth(domain: Domain, tolerance: number): boolean {
  const known = bands(domain);
  if (known.width !== 2 * tolerance) {
    known.width = 2 * tolerance;
    known.isBand = isBand(domain, known.width);
  }
  return known.isBand;
}

/** Two planes part only along straight lines, which lead to an edge; any other pair is searched from its curved side. */
function searchInterior(
  source: Domain,
  facings: readonly Facing[],
  target: Domain,
  tolerance: number,
): Contact | undefined {
  if (source.surface instanceof Plane) return undefined;
  const tracker = new FootTracker(target, tolerance);
  for (const { cell, isFiner } of facings) {
    const contact = isFiner && approach(source, cell, target, tracker, tolerance);
    if (contact) return contact;
  }
  return undefined;
}

const MAX_STEPS = 12;

/** The approach aims at this share of the tolerance, so that it ends beside a common edge and not on it. */
const AIM = 0.8;

/** A step that leaves more than this share of the height has met a side of the cell, or a minimum above the tolerance. */
const STALLED = 0.9;

/** Newton's method on the height over the target, from the middle of a cell until it is within the tolerance. */
function approach(
  source: Domain,
  cell: Cell,
  target: Domain,
  tracker: FootTracker,
  tolerance: number,
): Contact | undefined {
  let at = cell.middle;
  let point = pointAt(source, at);
  let foot = tracker.footOf(point);
  for (let i = 0; i < MAX_STEPS && foot.distance > tolerance; i++) {
    const slope = reject(subtract(point, pointAt(target, foot)), normalAt(source, at));
    const length = ((foot.distance - AIM * tolerance) * foot.distance) / norm(slope);
    if (!(length <= cell.size)) return undefined;
    at = descendOnSurface(source.surface, addScaled(point, slope, -length / norm(slope)), at.u, at.v, cell.rectangle);
    point = pointAt(source, at);
    const next = target.surface.projectFrom(point, foot.u, foot.v);
    if (next.distance > tolerance && next.distance - AIM * tolerance > STALLED * (foot.distance - AIM * tolerance))
      return undefined;
    foot = next;
  }
  return overlapAt(source, at, target, tolerance, foot);
}
