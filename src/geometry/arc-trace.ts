import type { ArcPiece } from './arcs/arc-piece.js';
import type { Address } from './kernel/exports.js';
import { kernel, takeList } from './kernel/instance.js';
import { collectFoot } from './kernel/records.js';
import { Resident } from './kernel/resident.js';
import type { Foot, Surface } from './surface.js';

/**
 * The path that the feet of an arc take over a surface, without jumps of a period. The feet are followed from one to
 * the next, so a distance here is never below that to the whole surface, and equals it unless another sheet is nearer.
 */
export class ArcTrace extends Resident {
  constructor(
    readonly arc: ArcPiece,
    readonly surface: Surface,
  ) {
    super();
  }

  /** The largest distance at any point that was looked at: a lower bound of the gap. */
  get largestDistance(): number {
    return kernel.largestDistanceOfTrace(this.address);
  }

  /** The foot of the curve's point at `t`, next to the samples around it. */
  footAt(t: number): Foot {
    kernel.footOfTrace(this.address, t);
    return collectFoot();
  }

  /** The curve's own breaks, and wherever its foot jumps or crosses a break of the surface. */
  breaks(): number[] {
    return takeList(kernel.breaksOfTrace(this.address));
  }

  protected place(): Address {
    return kernel.traceOfArc(this.arc.address, this.surface.address);
  }
}
