import { emptyBox, grownBox, includeBox, type Box } from '../../geometry/box.js';
import type { Arc } from '../../geometry/curve.js';
import type { Direction, Rectangle, Surface, Uv } from '../../geometry/surface.js';
import { Cone } from '../../geometry/surfaces/cone.js';
import { Plane } from '../../geometry/surfaces/plane.js';
import { sharedPiece } from '../arc-piece.js';
import type { Coverage, Domain, LiftedLoop } from './domain.js';
import { enclose, type Enclosure } from './enclosure.js';
import { extentOf } from './extent.js';
import { findInteriorPoints } from './interior-points.js';
import { LoopSet } from './loop-set.js';

export class TrimmedDomain implements Domain, Enclosure {
  readonly loops: readonly LiftedLoop[];
  readonly around: Direction;
  readonly closedAllRound: boolean;
  readonly orientation: number;
  readonly loopSet: LoopSet;
  private knownRectangle: Rectangle | undefined = undefined;
  private knownBox: Box | undefined = undefined;

  constructor(
    readonly surface: Surface,
    readonly sense: 1 | -1,
    liftedLoops: readonly LiftedLoop[],
    readonly boundary: readonly Arc[],
  ) {
    const { loops, around, closedAllRound, orientation } = enclose(surface, liftedLoops, sense);
    this.loops = loops;
    this.around = around;
    this.closedAllRound = closedAllRound;
    this.orientation = orientation;
    this.loopSet = new LoopSet(surface, loops, around);
  }

  get rectangle(): Rectangle {
    return (this.knownRectangle ??= extentOf(this.surface, this.loops));
  }

  contains(u: number, v: number): boolean {
    return this.loopSet.contains(u, v);
  }

  classify(cell: Rectangle): Coverage {
    return this.loopSet.classify(cell);
  }

  box(): Readonly<Box> {
    return (this.knownBox ??= this.boxOfOutline() ?? this.surface.box(this.rectangle));
  }

  interiorPoints(count: number): Uv[] {
    return findInteriorPoints(this.loopSet, this.rectangle, count);
  }

  /** Every point of a face on a plane, a cylinder or a cone lies on a straight line between two of its outline. */
  private boxOfOutline(): Box | undefined {
    const { surface, loops } = this;
    if (!(surface instanceof Plane || surface instanceof Cone) || loops.some(({ bound }) => bound < 0))
      return undefined;
    const box = emptyBox();
    for (const { stepUses } of loops) {
      stepUses.forEach((use, index) => {
        if (!use || use === stepUses[index - 1]) return;
        const { arc, largestDistance } = use.trace;
        // The curve may lie off the surface, and somewhat farther between the samples than at them.
        includeBox(box, grownBox(sharedPiece(arc).box(), 2 * largestDistance));
      });
    }
    return box;
  }
}
