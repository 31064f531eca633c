import { ArcPiece } from '../arcs/arc-piece';
import { Box } from '../base/box';
import { hypot } from '../base/vector';
import { Domain } from '../domain/domain';
import { Contact } from './contact';
import { FootTracker } from './foot-tracker';

/** An edge that lies on a domain, a tolerance inside it, runs nearly this many tolerances before it leaves the grown box. */
const RUN_OUT: f64 = 1.9;

/** The edges of one domain as they may lie on another. Each has a box around the part of it that faces the other. */
export class Suspects {
  contact: Contact | null = null;
  /** How far from the target an edge's curve may be where the source's boundary is within the tolerance. */
  readonly reach: f64;
  readonly tracker: FootTracker;

  constructor(
    readonly source: Domain,
    readonly target: Domain,
    readonly sourceBox: Box,
    readonly targetBox: Box,
    readonly tolerance: f64,
  ) {
    this.reach = tolerance + source.gap;
    this.tracker = new FootTracker(target, tolerance + source.gap);
  }

  mayLieOnTarget(piece: ArcPiece): bool {
    const box = piece.box;
    return box.meets(this.targetBox, this.reach) && box.meets(this.sourceBox, this.reach) && !this.onlyGrazes(box);
  }

  /** Whether an edge that is not itself tiny has next to nothing within the tolerance of the target's box. */
  private onlyGrazes(edge: Box): bool {
    const shared = hypot(this.sharedExtent(edge, 0), this.sharedExtent(edge, 1), this.sharedExtent(edge, 2));
    return shared < RUN_OUT * this.tolerance && edge.diagonal > 2 * RUN_OUT * this.tolerance;
  }

  private sharedExtent(edge: Box, axis: i32): f64 {
    const high = Math.min(edge.high.along(axis), this.targetBox.high.along(axis) + this.tolerance);
    return high - Math.max(edge.low.along(axis), this.targetBox.low.along(axis) - this.tolerance);
  }
}
