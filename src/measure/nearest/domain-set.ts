import { unionOfBoxes, type Box } from '../../geometry/box.js';
import { BoxTree } from '../../geometry/box-tree.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { Domain } from '../domain/domain.js';
import type { DomainFoot } from './boundary.js';
import { distanceToDomain, nearestOnDomain } from './nearest-on-domain.js';

export interface DomainSetFoot extends DomainFoot {
  /** Which of the domains. */
  readonly index: number;
}

/** Domains taken as one set of points: a shell, the boundary of a solid, or a single face. */
export class DomainSet {
  private knownBox: Box | undefined = undefined;
  private knownTree: BoxTree | undefined = undefined;

  constructor(readonly domains: readonly Domain[]) {}

  box(): Readonly<Box> {
    return (this.knownBox ??= unionOfBoxes(this.domains.map((domain) => domain.box())));
  }

  /** Over the boxes of the domains. */
  tree(): BoxTree {
    return (this.knownTree ??= new BoxTree(this.domains.map((domain) => domain.box())));
  }

  /** The nearest point of any domain, if it is nearer than `limit`. */
  nearest(target: Vec3, limit: number = Infinity): DomainSetFoot | undefined {
    let best: DomainSetFoot | undefined;
    this.tree().nearest(target, limit, (index) => {
      const foot = nearestOnDomain(this.domains[index], target, best?.distance ?? limit);
      if (foot) best = { ...foot, index };
      return best?.distance ?? limit;
    });
    return best;
  }

  /** The distance to the set, or `limit` if that is less. */
  distanceTo(target: Vec3, limit: number = Infinity): number {
    const { domains } = this;
    if (domains.length === 1) return distanceToDomain(domains[0], target, limit);
    let least = limit;
    return this.tree().nearest(target, limit, (index) => (least = distanceToDomain(domains[index], target, least)));
  }
}
