import type { Arc } from '../curve.js';
import type { CurveFoot } from '../curve-projection.js';
import type { Address } from '../kernel/exports.js';
import { kernel, mailbox, takeList } from '../kernel/instance.js';
import { Resident } from '../kernel/resident.js';
import type { Vec3 } from '../vector.js';
import { lendPieces, pieceOf } from './arc-piece.js';

/** The nearest point of a set of arcs, on the arc with this index. */
export interface ArcSetFoot extends CurveFoot {
  readonly index: number;
}

/** Arcs taken together as one set of points. */
export class ArcSet extends Resident {
  constructor(readonly arcs: readonly Arc[]) {
    super();
  }

  /** The index is -1, and the distance `limit`, if nothing is nearer than that. */
  nearest(point: Vec3, limit: number = Infinity): ArcSetFoot {
    const index = kernel.nearestOnArcs(this.address, point[0], point[1], point[2], limit);
    return { index, t: mailbox[0], distance: mailbox[1] };
  }

  /** At most `limit`. */
  distanceTo(point: Vec3, limit?: number): number {
    return this.nearest(point, limit).distance;
  }

  /** Visits each pair of arcs that may come within `reach` of each other, the lower index first. */
  forEachNearPair(reach: number, visit: (first: number, second: number) => void): void {
    const pairs = takeList(kernel.nearPairsOfArcs(this.address, reach));
    for (let at = 0; at < pairs.length; at += 2) visit(pairs[at], pairs[at + 1]);
  }

  protected place(): Address {
    return kernel.newArcSet(lendPieces(this.arcs.map(pieceOf)));
  }
}
