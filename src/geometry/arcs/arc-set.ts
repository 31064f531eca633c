import { BoxTree } from '../box-tree.js';
import { pointOnCurve, type Arc } from '../curve.js';
import { ArcProjector, type CurveFoot } from '../curve-projection.js';
import { Circle } from '../curves/ellipse.js';
import { Line } from '../curves/line.js';
import { untrimmedArc } from '../curves/trimmed-curve.js';
import { clamp, nearestTurn } from '../parameter-range.js';
import { distance, type Vec3 } from '../vector.js';

/** The nearest point of a set of arcs, on the arc with this index. */
export interface ArcSetFoot extends CurveFoot {
  readonly index: number;
}

type Projection = (point: Vec3) => CurveFoot;

/** Arcs taken together as one set of points. Whatever a search needs is built on first use. */
export class ArcSet {
  private readonly projections: (Projection | undefined)[] = [];
  private tree: BoxTree | undefined = undefined;

  constructor(readonly arcs: readonly Arc[]) {}

  /** The index is -1, and the distance `limit`, if nothing is nearer than that. */
  nearest(point: Vec3, limit: number = Infinity): ArcSetFoot {
    let best: ArcSetFoot = { index: -1, t: NaN, distance: limit };
    const offer = (index: number): number => {
      const foot = (this.projections[index] ??= projectionOnto(this.arcs[index]))(point);
      if (foot.distance < best.distance) best = { index, t: foot.t, distance: foot.distance };
      return best.distance;
    };
    if (this.arcs.length === 1) offer(0);
    else {
      this.tree ??= new BoxTree(this.arcs.map(({ curve, from, to }) => curve.box(from, to)));
      this.tree.nearest(point, limit, offer);
    }
    return best;
  }

  /** At most `limit`. */
  distanceTo(point: Vec3, limit?: number): number {
    return this.nearest(point, limit).distance;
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
