import type { ArcPiece } from '../../geometry/arcs/arc-piece.js';
import { meetsOnlyAtEnds } from '../../geometry/arcs/meets-at-ends.js';
import { boxDiagonal, boxesMeet, distanceToBox, type Box } from '../../geometry/box.js';
import { pointOnCurve, type Arc } from '../../geometry/curve.js';
import { maximizePiecewise, refineSamples, sampleParameters } from '../../geometry/scalar-search.js';
import type { Uv } from '../../geometry/surface.js';
import { dot, hypot } from '../../geometry/vector.js';
import { meetUniformly } from '../along-edge/uniformity.js';
import type { Domain } from '../domain/domain.js';
import { besideBoundary, boundaryOf, footOfBoundary, gapOf, nearestOnBoundary } from '../nearest/boundary.js';
import { covers } from '../nearest/nearest-on-domain.js';
import { isDeep, LEAST_COSINE, normalAt, overlapAt, overlapAtEdge, pointAt, type Contact } from './contact.js';
import { FootTracker } from './foot-tracker.js';

/** Two domains, each with a box around the part of it that may lie on the other. */
export interface Suspects {
  readonly source: Domain;
  readonly target: Domain;
  readonly sourceBox: Readonly<Box>;
  readonly targetBox: Readonly<Box>;
  readonly tolerance: number;
}

/** How many tolerances inside an edge the domain is probed. */
const INSIDE_AN_EDGE = 1.5;

/** An edge that lies on a domain, a tolerance inside it, runs nearly this many tolerances before it leaves the grown box. */
const RUN_OUT = 1.9;

/** A piece is sampled once its tangents keep within this many radians of its chord, and it is no more than twice the target. */
const GENTLE_SPREAD = 0.4;
const SAMPLES = 3;

/** A margin changes no faster than the edge runs, so a peak is placed to the noise, or to this share of a short piece. */
const COARSEST_PEAK = 0.02;

/** From an end that touches the target's boundary, the first probe is this many tolerances in, and each next that much farther. */
const STEP_IN = 3;

/** The cosine between two normals is followed along an edge to this, and its peak placed to this share of a step. */
const COSINE_SEARCH = { floor: LEAST_COSINE, noise: 1e-3, resolution: 1e-2 };

/** How often the way from the middle of an edge to where the normals align best is halved. */
const HALVINGS_TO_PEAK = 16;

/** An overlap at an edge of the source. The edges that the two have in common need searching from one side only. */
export function searchEdges(suspects: Suspects, withCommonEdges: boolean): Contact | undefined {
  const { source, target, targetBox } = suspects;
  const edges = boundaryOf(source);
  const targetEdges = boundaryOf(target);
  const search = new EdgeSearch(suspects);
  // Where an edge strays from its surfaces, each of the two ends on a line of its own.
  const partAtEdges = gapOf(source) + gapOf(target) > 2 * suspects.tolerance;
  edges.near(targetBox, search.reach, (index) => {
    const arc = edges.arcs[index];
    const piece = edges.pieces[index];
    if (!search.mayLieOnTarget(piece)) return false;
    const isCommon = targetEdges.near(piece.box(), 0, (other) => targetEdges.arcs[other] === arc);
    if (!isCommon || partAtEdges) return search.along(arc, piece);
    if (!withCommonEdges) return false;
    const isUniform = meetUniformly(arc, [source.surface, target.surface], 'normals');
    return isUniform ? search.beside(arc, (arc.from + arc.to) / 2) : search.besideWhereAligned(arc, piece);
  });
  return search.contact;
}

/** Each way of looking says whether it has found a contact. */
class EdgeSearch {
  contact: Contact | undefined = undefined;
  /** How far from the target an edge's curve may be where the source's boundary is within the tolerance. */
  readonly reach: number;
  private readonly tracker: FootTracker;

  constructor(private readonly suspects: Suspects) {
    this.reach = suspects.tolerance + gapOf(suspects.source);
    this.tracker = new FootTracker(suspects.target, this.reach);
  }

  mayLieOnTarget(piece: ArcPiece): boolean {
    const { sourceBox, targetBox } = this.suspects;
    const box = piece.box();
    return boxesMeet(box, targetBox, this.reach) && boxesMeet(box, sourceBox, this.reach) && !this.onlyGrazes(box);
  }

  /**
   * Along an edge the normals may come to agree, or to be opposed. One of the two is a smooth joint and the other a
   * fold, all along it, so one probe for each will do. It stands as far from the corners as it can.
   */
  besideWhereAligned(arc: Arc, { from, to, spread }: ArcPiece): boolean {
    const halfSteps = 1 + Math.floor(spread / GENTLE_SPREAD);
    const { floor, noise, resolution } = COSINE_SEARCH;
    const search = { samples: 2 * halfSteps + 1, floor, noise, resolution };
    const cosines = sampleParameters([from, to], search.samples).map((t) => this.cosineAt(arc, t));
    return [1, -1].some((sign) => {
      let t = (from + to) / 2;
      if (sign * cosines[halfSteps] >= LEAST_COSINE) return this.beside(arc, t);
      const signed = (at: number): number => sign * this.cosineAt(arc, at);
      const peak = refineSamples(
        signed,
        [from, to],
        cosines.map((cosine) => sign * cosine),
        search,
      );
      if (peak.value < LEAST_COSINE) return false;
      for (let i = 0; i < HALVINGS_TO_PEAK && !(signed(t) >= LEAST_COSINE); i++) t = (t + peak.t) / 2;
      return this.beside(arc, t);
    });
  }

  /** Nothing where that point of the edge is not on the target's surface. */
  private footOnTarget(arc: Arc, t: number): Uv | undefined {
    const { targetBox, tolerance } = this.suspects;
    const point = pointOnCurve(arc.curve, t);
    if (distanceToBox(point, targetBox) > this.reach) return undefined;
    const foot = this.tracker.footOf(point);
    return foot.distance > tolerance + this.reach ? undefined : foot;
  }

  /** Between the normals of the two at a point of an edge; NaN where it has no foot. */
  private cosineAt(arc: Arc, t: number, foot: Uv | undefined = this.footOnTarget(arc, t)): number {
    const { source, target } = this.suspects;
    return foot ? dot(normalAt(source, footOfBoundary(source, arc, t)), normalAt(target, foot)) : NaN;
  }

  /** Where two domains leave one line on the same side, they overlap right next to it. */
  beside(arc: Arc, t: number): boolean {
    const { source, target, tolerance } = this.suspects;
    const foot = this.footOnTarget(arc, t);
    if (!foot || !(Math.abs(this.cosineAt(arc, t, foot)) >= LEAST_COSINE)) return false;
    for (const at of besideBoundary(source, arc, t, INSIDE_AN_EDGE * tolerance)) {
      if (!source.contains(at.u, at.v)) continue;
      const besideFoot = target.surface.projectFrom(pointAt(source, at), foot.u, foot.v);
      this.contact ??= overlapAt(source, at, target, tolerance, besideFoot);
    }
    return this.contact !== undefined;
  }

  /** Follows a piece of an edge, for a point at which it lies on the target, well inside it. */
  along(arc: Arc, piece: ArcPiece): boolean {
    const { target, targetBox, tolerance } = this.suspects;
    const isSimple = piece.spread <= GENTLE_SPREAD && piece.size <= 2 * boxDiagonal(targetBox);
    if (!isSimple && piece.size > STEP_IN * tolerance && piece.isDivisible()) {
      return piece.halves().some((half) => this.mayLieOnTarget(half) && this.along(arc, half));
    }
    const edges = boundaryOf(target);
    const reach = this.reach + gapOf(target);
    const runsOverEdge = edges.near(piece.box(), reach, (index) => !meetsOnlyAtEnds(piece, edges.pieces[index], reach));
    if (runsOverEdge && this.besideWhereAligned(arc, piece)) return true;
    const from = this.stepIn(piece, piece.from, piece.to);
    const to = this.stepIn(piece, piece.to, piece.from);
    const samples = runsOverEdge ? SAMPLES + piece.curve.degree : SAMPLES;
    const noise = tolerance / 8;
    const search = { samples, floor: -this.reach, noise, resolution: Math.min(COARSEST_PEAK, noise / piece.size) };
    maximizePiecewise((t) => this.margin(arc, t, runsOverEdge), [from, to], search);
    return this.contact !== undefined;
  }

  /** The first parameter from one end, but not past the middle, at which the piece is clear of the target's boundary. */
  private stepIn(piece: ArcPiece, end: number, otherEnd: number): number {
    const { target, tolerance } = this.suspects;
    const edges = boundaryOf(target);
    const clear = tolerance + this.reach;
    if (!edges.mayReach(end === piece.from ? piece.start : piece.end, tolerance / 2, tolerance / 2)) return end;
    for (let share = (STEP_IN * tolerance) / piece.size; share < 0.5; share *= STEP_IN) {
      const t = end + share * (otherEnd - end);
      if (!edges.mayReach(pointOnCurve(piece.curve, t), clear, tolerance)) return t;
    }
    return end;
  }

  /**
   * Rises to zero only where the edge lies on the target, well inside it. A piece that does not run over the target's
   * boundary stays inside or outside for as long as it keeps within the tolerance, so only its height can lead on.
   */
  private margin(arc: Arc, t: number, runsOverEdge: boolean): number {
    if (this.contact) return 0;
    const { source, target, tolerance } = this.suspects;
    const near = this.tracker.footOf(pointOnCurve(arc.curve, t));
    if (near.distance > this.reach) return -near.distance;
    if (isDeep(target, near, tolerance) && covers(target, near)) {
      const at = footOfBoundary(source, arc, t);
      const foot = target.surface.projectFrom(pointAt(source, at), near.u, near.v);
      this.contact = overlapAtEdge(source, at, target, tolerance, foot);
      return this.contact ? 0 : -Math.max(foot.distance, tolerance);
    }
    if (!runsOverEdge) return -this.reach;
    const inward = nearestOnBoundary(target, pointAt(target, near))?.distance ?? 0;
    if (inward < tolerance / 8) return -this.reach;
    return (covers(target, near) ? inward : -inward) - this.reach;
  }

  /** Whether an edge that is not itself tiny has next to nothing within the tolerance of the target's box. */
  private onlyGrazes(edge: Readonly<Box>): boolean {
    const { targetBox, tolerance } = this.suspects;
    const shared = (k: number): number =>
      Math.min(edge[k + 3], targetBox[k + 3] + tolerance) - Math.max(edge[k], targetBox[k] - tolerance);
    return hypot(shared(0), shared(1), shared(2)) < RUN_OUT * tolerance && boxDiagonal(edge) > 2 * RUN_OUT * tolerance;
  }
}
