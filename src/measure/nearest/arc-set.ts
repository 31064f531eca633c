import { boxesMeet, distanceToBox, type Box } from '../../geometry/box.js';
import { BoxTree } from '../../geometry/box-tree.js';
import { pointOnCurve, type Arc } from '../../geometry/curve.js';
import { ArcProjector, type CurveFoot } from '../../geometry/curve-projection.js';
import { Circle } from '../../geometry/curves/ellipse.js';
import { Line } from '../../geometry/curves/line.js';
import { clamp, nearestTurn } from '../../geometry/parameter-range.js';
import { FULL_TURN } from '../../geometry/tolerances.js';
import { distance, type Vec3 } from '../../geometry/vector.js';

export interface ArcSetFoot extends CurveFoot {
  /** Which of the arcs. */
  readonly index: number;
}

/** Up to this many arcs, looking at every box is faster than building a tree. */
const FEW_ARCS = 12;

/** Arcs in space, such as the boundary of a face, arranged for finding those near a point or a box. */
export class ArcSet {
  readonly boxes: readonly Box[];
  private tree: BoxTree | undefined = undefined;
  private projectors: Map<number, ArcProjector> | undefined = undefined;

  constructor(readonly arcs: readonly Arc[]) {
    this.boxes = arcs.map(({ curve, from, to }) => curve.box(from, to));
  }

  /** The nearest point of any arc, if it is nearer than `limit`. */
  nearest(point: Vec3, limit: number = Infinity): ArcSetFoot | undefined {
    let best: ArcSetFoot | undefined;
    let least = limit;
    const visit = (index: number): number => {
      const foot = this.project(index, point);
      if (foot.distance >= least) return least;
      best = { index, t: foot.t, distance: foot.distance };
      return (least = foot.distance);
    };
    const { boxes } = this;
    if (boxes.length > FEW_ARCS) (this.tree ??= new BoxTree(boxes)).nearest(point, limit, visit);
    else for (let i = 0; i < boxes.length; i++) if (distanceToBox(point, boxes[i]) < least) visit(i);
    return best;
  }

  /** The distance to the nearest arc, or `limit` if that is less. */
  distanceTo(point: Vec3, limit: number = Infinity): number {
    return this.nearest(point, limit)?.distance ?? limit;
  }

  /** Visits the arcs whose boxes are within `reach` of `box`, until `visit` returns true. True if it did. */
  near(box: Readonly<Box>, reach: number, visit: (index: number) => boolean | void): boolean {
    const { boxes } = this;
    if (boxes.length > FEW_ARCS) return (this.tree ??= new BoxTree(boxes)).near(box, reach, visit);
    for (let i = 0; i < boxes.length; i++) if (boxesMeet(boxes[i], box, reach) && visit(i) === true) return true;
    return false;
  }

  private project(index: number, point: Vec3): CurveFoot {
    const arc = this.arcs[index];
    const { curve, from, to } = arc;
    if (curve instanceof Line || curve instanceof Circle) {
      const period = curve instanceof Circle ? FULL_TURN : 0;
      const t = clamp(nearestTurn(curve.project(point), (from + to) / 2, period), from, to);
      return { t, distance: distance(point, pointOnCurve(curve, t)) };
    }
    this.projectors ??= new Map();
    const projector = this.projectors.get(index) ?? new ArcProjector(arc);
    this.projectors.set(index, projector);
    return projector.project(point);
  }
}
