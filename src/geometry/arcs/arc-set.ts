import { boxesMeet, boxOfPoints, type Box } from '../box.js';
import { BoxTree } from '../box-tree.js';
import { pointOnCurve, type Arc } from '../curve.js';
import { ArcProjector, type CurveFoot } from '../curve-projection.js';
import { Circle } from '../curves/ellipse.js';
import { Line } from '../curves/line.js';
import { untrimmedArc } from '../curves/trimmed-curve.js';
import { clamp, nearestTurn } from '../parameter-range.js';
import { distance, type Vec3 } from '../vector.js';
import { pieceOf, type ArcPiece } from './arc-piece.js';

/** The nearest point of a set of arcs, on the arc with this index. */
export interface ArcSetFoot extends CurveFoot {
  readonly index: number;
}

type Projection = (point: Vec3) => CurveFoot;

/** Up to this many arcs, looking at each is faster than building a tree. */
const FEW_ARCS = 12;

/** Before a nearest point is sought exactly, capsules must leave it possible to within this share of the limit. */
const WORTH_PROJECTING = 0.5;

/** Arcs taken together as one set of points, such as the boundary of a face. What a search needs is built on first use. */
export class ArcSet {
  readonly pieces: readonly ArcPiece[];
  private projections: (Projection | undefined)[] | undefined = undefined;
  private knownTree: BoxTree | undefined = undefined;

  /** `asPiece` may give pieces that are shared with others. */
  constructor(
    readonly arcs: readonly Arc[],
    asPiece: (arc: Arc) => ArcPiece = pieceOf,
  ) {
    this.pieces = arcs.map((arc) => asPiece(arc));
  }

  /** The index is -1, and the distance `limit`, if nothing is nearer than that. */
  nearest(point: Vec3, limit: number = Infinity): ArcSetFoot {
    const { arcs, pieces } = this;
    let best: ArcSetFoot = { index: -1, t: NaN, distance: limit };
    const offer = (index: number): number => {
      if (!pieces[index].mayReach(point, best.distance, WORTH_PROJECTING * limit)) return best.distance;
      this.projections ??= arcs.map(() => undefined);
      const foot = (this.projections[index] ??= projectionOnto(arcs[index]))(point);
      if (foot.distance < best.distance) best = { index, t: foot.t, distance: foot.distance };
      return best.distance;
    };
    if (arcs.length > FEW_ARCS) this.tree().nearest(point, limit, offer);
    else for (let index = 0; index < arcs.length; index++) offer(index);
    return best;
  }

  /** At most `limit`. */
  distanceTo(point: Vec3, limit?: number): number {
    return this.nearest(point, limit).distance;
  }

  /** As `ArcPiece.mayReach`, for any of the arcs. */
  mayReach(point: Vec3, reach: number, doubt: number): boolean {
    const { pieces } = this;
    if (pieces.length > FEW_ARCS) {
      return this.tree().near(boxOfPoints([point]), reach, (index) => pieces[index].mayReach(point, reach, doubt));
    }
    for (let index = 0; index < pieces.length; index++) if (pieces[index].mayReach(point, reach, doubt)) return true;
    return false;
  }

  /** Visits the arcs whose boxes are within `reach` of `box`, until `visit` returns true. True if it did. */
  near(box: Readonly<Box>, reach: number, visit: (index: number) => boolean | void): boolean {
    const { pieces } = this;
    if (pieces.length > FEW_ARCS) return this.tree().near(box, reach, visit);
    for (let i = 0; i < pieces.length; i++)
      if (boxesMeet(pieces[i].box(), box, reach) && visit(i) === true) return true;
    return false;
  }

  private tree(): BoxTree {
    return (this.knownTree ??= new BoxTree(this.pieces.map((piece) => piece.box())));
  }
}

function projectionOnto(arc: Arc): Projection {
  const { curve, from, to } = untrimmedArc(arc);
  if (!(curve instanceof Line || curve instanceof Circle)) {
    const projector = new ArcProjector(arc);
    return (point) => projector.project(point);
  }
  const middle = (from + to) / 2;
  const sense = curve === arc.curve ? 1 : senseOf(arc, pointOnCurve(curve, from + (to - from) / 4));
  return (point) => {
    const t = clamp(nearestTurn(curve.project(point), middle, curve.range.period), from, to);
    const own = curve === arc.curve ? t : (arc.from + arc.to) / 2 + sense * (t - middle);
    return { t: clamp(own, arc.from, arc.to), distance: distance(point, pointOnCurve(curve, t)) };
  };
}

/** Whether a trimmed arc runs with its basis, told by which of its quarter points is the basis's first. */
function senseOf({ curve, from, to }: Arc, firstQuarter: Vec3): 1 | -1 {
  const away = (t: number): number => distance(pointOnCurve(curve, t), firstQuarter);
  return away(from + (to - from) / 4) <= away(to - (to - from) / 4) ? 1 : -1;
}
