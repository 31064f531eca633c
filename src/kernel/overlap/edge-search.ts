import { ArcPiece } from '../arcs/arc-piece';
import { meetsOnlyAtEnds } from '../arcs/meets-at-ends';
import { giveBack } from '../base/numbers';
import { endsOf } from '../base/parameter-range';
import { Vec3 } from '../base/vector';
import { Domain } from '../domain/domain';
import { footOfBoundary, nearestOnBoundary } from '../nearest/boundary';
import { PeakSearch } from '../search/peak-search';
import { Foot, Uv } from '../surfaces/parameter-plane';
import { TracedArc } from '../traces/arc-trace';
import { meetUniformly } from '../traces/uniformity';
import { Contact, DEEPER, isDeep, overlapsAtEdge } from './contact';
import { FoldSearch, SAMPLED_SPREAD } from './fold-search';
import { Suspects } from './suspects';

const SAMPLES = 3;

/** A margin changes no faster than the edge runs, so a peak is placed to the noise, or to this share of a short piece. */
const COARSEST_PEAK: f64 = 0.02;

/** From an end that touches the target's boundary, the first probe is this many tolerances in, and each next that much farther. */
const STEP_IN: f64 = 3;

const point = new Vec3();
const onSource = new Foot();
const foot = new Foot();

/** An overlap at an edge of the source. The edges that the two have in common need searching from one side only. */
export function searchEdges(suspects: Suspects, withCommonEdges: bool): Contact | null {
  const source = suspects.source;
  const target = suspects.target;
  // Where an edge strays from its surfaces, each of the two ends on a line of its own.
  const partAtEdges = source.gap + target.gap > 2 * suspects.tolerance;
  const near = source.boundary.near(suspects.targetBox, suspects.reach);
  for (let i = 0; i < near.length && !suspects.contact; i++) {
    const arc = source.arc(near.integerAt(i));
    if (!suspects.mayLieOnTarget(arc)) continue;
    if (partAtEdges || !isBoundedBy(target, arc)) new EdgeSearch(suspects, arc).along(arc);
    else if (!withCommonEdges) continue;
    else if (meetUniformly(arc, source.surface, target.surface, false))
      new FoldSearch(suspects, arc).beside(arc.middle);
    else new FoldSearch(suspects, arc).besideWhereAligned(arc);
  }
  giveBack(near);
  return suspects.contact;
}

function isBoundedBy(domain: Domain, arc: ArcPiece): bool {
  const near = domain.boundary.near(arc.box, 0);
  let found: bool = false;
  for (let i = 0; i < near.length && !found; i++) found = domain.boundary.pieces[near.integerAt(i)] === arc;
  giveBack(near);
  return found;
}

/** Follows an edge, for a point at which it lies on the target, well inside it. */
class EdgeSearch extends PeakSearch {
  private runsOverEdge: bool = false;
  private folds: FoldSearch | null = null;

  constructor(
    private readonly suspects: Suspects,
    private readonly arc: TracedArc,
  ) {
    super();
    this.floor = -suspects.reach;
    this.noise = suspects.tolerance / 8;
  }

  along(piece: ArcPiece): bool {
    const suspects = this.suspects;
    const isSimple = piece.spread <= SAMPLED_SPREAD && piece.size <= 2 * suspects.targetBox.diagonal;
    if (!isSimple && piece.size > STEP_IN * suspects.tolerance && piece.isDivisible()) {
      if (suspects.mayLieOnTarget(piece.low) && this.along(piece.low)) return true;
      return suspects.mayLieOnTarget(piece.high) && this.along(piece.high);
    }
    this.runsOverEdge = this.meetsBoundary(piece);
    if (this.runsOverEdge) {
      if (!this.folds) this.folds = new FoldSearch(suspects, this.arc);
      if ((this.folds as FoldSearch).besideWhereAligned(piece)) return true;
    }
    this.samples = this.runsOverEdge ? SAMPLES + piece.curve.degree : SAMPLES;
    this.resolution = Math.min(COARSEST_PEAK, this.noise / piece.size);
    this.maximize(endsOf(this.stepIn(piece, piece.from, piece.to), this.stepIn(piece, piece.to, piece.from)));
    return suspects.contact !== null;
  }

  /**
   * A margin that rises to zero only where the edge lies on the target, well inside it. A piece that does not run over
   * the target's boundary stays inside or outside for as long as it keeps within the tolerance, so only its height can
   * lead on.
   */
  at(t: f64, _side: i32): f64 {
    const suspects = this.suspects;
    const target = suspects.target;
    if (suspects.contact) return 0;
    const near = suspects.tracker.footOf(this.arc.curve.pointAt(t, 0, point));
    if (near.distance > suspects.reach) return -near.distance;
    if (!this.runsOverEdge || !nearestOnBoundary(target, target.pointAt(near, point), Infinity, foot)) {
      return isDeep(target, near, suspects.tolerance) && target.covers(near)
        ? this.marginOnTarget(t, near)
        : -suspects.reach;
    }
    const clearance = foot.distance;
    if (clearance < this.noise) return -suspects.reach;
    if (!target.covers(near)) return -clearance - suspects.reach;
    return clearance >= DEEPER * suspects.tolerance ? this.marginOnTarget(t, near) : clearance - suspects.reach;
  }

  private marginOnTarget(t: f64, near: Uv): f64 {
    const suspects = this.suspects;
    const source = suspects.source;
    source.pointAt(footOfBoundary(source, this.arc, t, onSource), point);
    suspects.target.surface.projectFrom(point, near.u, near.v, foot);
    if (!overlapsAtEdge(source, onSource, suspects.target, foot, suspects.tolerance)) {
      return -Math.max(foot.distance, suspects.tolerance);
    }
    suspects.contact = new Contact(source, onSource, foot);
    return 0;
  }

  private meetsBoundary(piece: ArcPiece): bool {
    const edges = this.suspects.target.boundary;
    const reach = this.suspects.reach + this.suspects.target.gap;
    const near = edges.near(piece.box, reach);
    let meets: bool = false;
    for (let i = 0; i < near.length && !meets; i++)
      meets = !meetsOnlyAtEnds(piece, edges.pieces[near.integerAt(i)], reach);
    giveBack(near);
    return meets;
  }

  /** The first parameter from one end, but not past the middle, at which the piece is clear of the target's boundary. */
  private stepIn(piece: ArcPiece, end: f64, otherEnd: f64): f64 {
    const edges = this.suspects.target.boundary;
    const tolerance = this.suspects.tolerance;
    if (!edges.mayReach(end === piece.from ? piece.start : piece.end, tolerance / 2, tolerance / 2)) return end;
    for (let share = (STEP_IN * tolerance) / piece.size; share < 0.5; share *= STEP_IN) {
      const t = end + share * (otherEnd - end);
      if (!edges.mayReach(piece.curve.pointAt(t, 0, point), tolerance + this.suspects.reach, tolerance)) return t;
    }
    return end;
  }
}
