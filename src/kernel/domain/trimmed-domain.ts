import { ArcPiece } from '../arcs/arc-piece';
import { ArcSet } from '../arcs/arc-set';
import { Box } from '../base/box';
import { Numbers } from '../base/numbers';
import { Cone } from '../surfaces/cone';
import { Plane } from '../surfaces/plane';
import { Surface } from '../surfaces/surface';
import { ArcTrace } from '../traces/arc-trace';
import { Domain } from './domain';
import { Enclosure } from './enclosure';
import { extentOf } from './extent';
import { findInteriorPoints } from './interior-points';
import { ADDED } from './lifted-loop';
import { LoopSet } from './loop-set';

const grown = new Box();

/** A point is in it when a ray from the point (or from all its copies a period apart) crosses the loops oddly often. */
export class TrimmedDomain extends Domain {
  readonly loopSet: LoopSet;

  /** `sense` is 1 if the face normal is that of the surface, else -1. Seams and poles are not among `boundary`. */
  constructor(
    surface: Surface,
    readonly sense: f64,
    readonly enclosure: Enclosure,
    boundary: ArcPiece[],
  ) {
    super(surface, extentOf(surface, enclosure.loops, false), enclosure.loops, new ArcSet(boundary));
    this.loopSet = new LoopSet(surface, enclosure.loops, enclosure.around);
    for (let i = 0; i < this.loops.length; i++) {
      const uses = this.loops[i].uses;
      for (let k = 0; k < uses.length; k++) this.gap = Math.max(this.gap, gapOf(uses[k].trace));
    }
  }

  contains(u: f64, v: f64): bool {
    return this.loopSet.contains(u, v);
  }

  interiorPoints(count: i32): Numbers {
    return findInteriorPoints(this.loopSet, this.rectangle, count);
  }

  /** Every point of a face on a plane, a cylinder or a cone lies on a straight line between two of its outline. */
  protected findBox(out: Box): Box {
    const isRuled = this.surface instanceof Plane || this.surface instanceof Cone;
    if (!isRuled || this.loops.some((loop) => loop.bound === ADDED)) return super.findBox(out);
    for (let i = 0; i < this.loops.length; i++) {
      const uses = this.loops[i].uses;
      for (let k = 0; k < uses.length; k++)
        out.includeBox(grown.copy(uses[k].trace.arc.box).grow(gapOf(uses[k].trace)));
    }
    return out;
  }
}

/** The samples are doubled for what lies between them. */
function gapOf(trace: ArcTrace): f64 {
  return 2 * trace.largestDistance;
}
