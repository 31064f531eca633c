import { addBox, Box } from '../base/box';
import { BoxTree } from '../base/box-tree';
import { borrow, giveBack, Numbers } from '../base/numbers';
import { Vec3 } from '../base/vector';
import { CurveFoot } from '../curves/curve';
import { ArcPiece } from './arc-piece';

/** Up to this many arcs, looking at each is faster than building a tree. */
const FEW_ARCS = 12;

/** Before a nearest point is sought exactly, capsules must leave it possible to within this share of the limit. */
const WORTH_PROJECTING: f64 = 0.5;

const trial = new CurveFoot();
const spot = new Box();

/** Arcs taken together as one set of points, such as the boundary of a face. What a search needs is built on first use. */
export class ArcSet {
  private knownTree: BoxTree | null = null;

  constructor(readonly pieces: ArcPiece[]) {}

  /** The index of the nearest arc. It is -1, and the distance `limit`, if nothing is nearer than that. */
  nearest(point: Vec3, limit: f64, foot: CurveFoot): i32 {
    let best = -1;
    foot.t = NaN;
    foot.distance = limit;
    if (this.pieces.length <= FEW_ARCS) {
      for (let index = 0; index < this.pieces.length; index++)
        if (this.improves(index, point, limit, foot)) best = index;
      return best;
    }
    const tree = this.tree();
    const pending = tree.startNearest(point);
    let index = tree.nextNearest(pending, point, limit);
    for (; index >= 0; index = tree.nextNearest(pending, point, foot.distance)) {
      if (this.improves(index, point, limit, foot)) best = index;
    }
    giveBack(pending);
    return best;
  }

  /** As `ArcPiece.mayReach`, for any of the arcs. */
  mayReach(point: Vec3, reach: f64, doubt: f64): bool {
    const near = this.near(spot.setToPoint(point), reach);
    let reaches: bool = false;
    for (let i = 0; i < near.length && !reaches; i++)
      reaches = this.pieces[near.integerAt(i)].mayReach(point, reach, doubt);
    giveBack(near);
    return reaches;
  }

  /** A borrowed list of the indices of the arcs whose boxes are within `reach` of `box`. */
  near(box: Box, reach: f64): Numbers {
    const pieces = this.pieces;
    const found = borrow();
    if (pieces.length > FEW_ARCS) this.tree().collectNear(box, reach, found);
    else for (let index = 0; index < pieces.length; index++) if (pieces[index].box.meets(box, reach)) found.push(index);
    return found;
  }

  private improves(index: i32, point: Vec3, limit: f64, foot: CurveFoot): bool {
    const piece = this.pieces[index];
    if (!piece.mayReach(point, foot.distance, WORTH_PROJECTING * limit)) return false;
    if (!(piece.project(point, trial).distance < foot.distance)) return false;
    foot.t = trial.t;
    foot.distance = trial.distance;
    return true;
  }

  private tree(): BoxTree {
    const known = this.knownTree;
    if (known) return known;
    const boxes = borrow();
    for (let index = 0; index < this.pieces.length; index++) addBox(boxes).copy(this.pieces[index].box);
    const tree = new BoxTree(boxes);
    giveBack(boxes);
    this.knownTree = tree;
    return tree;
  }
}
