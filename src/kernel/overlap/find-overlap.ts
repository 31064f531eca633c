import { norm, Vec3 } from '../base/vector';
import { Domain } from '../domain/domain';
import { isBand } from '../narrowness/band';
import { Foot } from '../surfaces/parameter-plane';
import { Plane } from '../surfaces/plane';
import { descendOnSurface } from '../surfaces/surface-descent';
import { Cell } from './cell';
import { Contact, overlapsAt } from './contact';
import { FacingCells } from './domain-cells';
import { searchEdges } from './edge-search';
import { FootTracker } from './foot-tracker';
import { cannotOverlap } from './rule-out';
import { Suspects } from './suspects';

const MAX_STEPS = 12;

/** The approach aims at this share of the tolerance, so that it ends beside a common edge and not on it. */
const AIM: f64 = 0.8;

/** A step that leaves more than this share of the height has met a side of the cell, or a minimum above the tolerance. */
const STALLED: f64 = 0.9;

const at = new Foot();
const foot = new Foot();
const point = new Vec3();
const slope = new Vec3();
const normal = new Vec3();

/**
 * A place where two domains truly overlap, if there is one. Such a region is bounded by an edge of one that runs over
 * the other, or by edges that they have in common, or only by the surfaces parting. Each kind has its own search.
 */
export function findOverlap(a: Domain, b: Domain, tolerance: f64): Contact | null {
  if (cannotOverlap(a, b, tolerance)) return null;
  const ofA = new FacingCells(a, b, tolerance);
  if (ofA.isEmpty) return null;
  const ofB = new FacingCells(b, a, tolerance);
  // No point of such a band is more than the tolerance inside it.
  if (ofB.isEmpty || (isBand(a, 2 * tolerance) && isBand(b, 2 * tolerance))) return null;
  let contact = searchEdges(new Suspects(a, b, ofA.box, ofB.box, tolerance), true);
  if (!contact) contact = searchEdges(new Suspects(b, a, ofB.box, ofA.box, tolerance), false);
  if (!contact) contact = searchInterior(a, ofA.finer, b, tolerance);
  return contact ? contact : searchInterior(b, ofB.finer, a, tolerance);
}

/** Two planes part only along straight lines, which lead to an edge; any other pair is searched from its curved side. */
function searchInterior(source: Domain, cells: Cell[], target: Domain, tolerance: f64): Contact | null {
  if (source.surface instanceof Plane) return null;
  const tracker = new FootTracker(target, tolerance);
  for (let i = 0; i < cells.length; i++) {
    foot.copy(tracker.footOf(source.pointAt(cells[i].middle(at), point)));
    const isClose = approach(source, cells[i], target, tolerance);
    if (isClose && overlapsAt(source, at, target, foot, tolerance)) return new Contact(source, at, foot);
  }
  return null;
}

/** Newton's method on the height over the target: moves `at`, `point` and `foot` until that is within the tolerance. */
function approach(source: Domain, cell: Cell, target: Domain, tolerance: f64): bool {
  for (let i = 0; i < MAX_STEPS && foot.distance > tolerance; i++) {
    const excess = foot.distance - AIM * tolerance;
    const steepness = norm(slope.setDifference(point, target.pointAt(foot, slope)).reject(source.normalAt(at, normal)));
    const length = (excess * foot.distance) / steepness;
    if (!(length <= cell.size)) return false;
    descendOnSurface(source.surface, point.addScaled(slope, -length / steepness), cell.rectangle, 0, at);
    target.surface.projectFrom(source.pointAt(at, point), foot.u, foot.v, foot);
    if (foot.distance > tolerance && foot.distance - AIM * tolerance > STALLED * excess) return false;
  }
  return true;
}
