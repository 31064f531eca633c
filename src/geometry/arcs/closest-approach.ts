import type { Address } from '../kernel/exports.js';
import { kernel, mailbox } from '../kernel/instance.js';
import { Resident } from '../kernel/resident.js';
import type { ArcPiece } from './arc-piece.js';

/** A point on each of two arcs, by its parameter. */
export interface Approach {
  readonly first: number;
  readonly second: number;
  readonly distance: number;
}

export interface ApproachLimits {
  /** Points further apart than this are of no interest. */
  readonly reach: number;
  /** The largest error allowed in a distance, in mm. */
  readonly accuracy: number | undefined;
  /** The work limit. */
  readonly steps: number;
}

/** Searches pairs of arcs, within one work limit for them all. */
export class ApproachSearch extends Resident {
  constructor(private readonly limits: ApproachLimits) {
    super();
  }

  /** The closest points of two arcs, if they are within reach. */
  closest(a: ArcPiece, b: ArcPiece): Approach | undefined {
    if (!kernel.findApproach(this.address, a.address, b.address)) return undefined;
    return { first: mailbox[0], second: mailbox[1], distance: mailbox[2] };
  }

  protected place(): Address {
    const { reach, accuracy = Infinity, steps } = this.limits;
    return kernel.newApproachSearch(reach, accuracy, steps);
  }
}
