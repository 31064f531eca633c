import type { Address } from '../kernel/exports.js';
import { kernel } from '../kernel/instance.js';
import type { ParameterRange } from '../parameter-range.js';
import { pointOnSurface, type Direction, type Pole, type Surface } from '../surface.js';
import { distance } from '../vector.js';
import { KernelSurface } from './kernel-surface.js';

/** Within this share of the offset distance, the offsets of two points of a pole are one point. */
const SAME_POINT = 1e-3;

/** S + distance N, with the parameters of the basis. */
export class OffsetSurface extends KernelSurface {
  readonly u: ParameterRange;
  readonly v: ParameterRange;
  readonly poles: readonly Pole[] = [];

  constructor(
    readonly basis: Surface,
    readonly distance: number,
  ) {
    super();
    this.u = basis.u;
    this.v = basis.v;
    this.poles = basis.poles.flatMap((pole) => this.offsetPole(pole));
    this.forgetPlace();
  }

  degree(direction: Direction): number {
    return this.basis.degree(direction) + 1;
  }

  protected placeWithoutPoles(): Address {
    return kernel.newOffsetSurface(this.basis.address, this.distance);
  }

  /** A smooth pole stays one; an apex opens into a circle. */
  private offsetPole({ fixed, at }: Pole): Pole[] {
    const { start, end } = fixed === 'u' ? this.v : this.u;
    const [first, opposite] = [start, (start + end) / 2].map((t) =>
      fixed === 'u' ? pointOnSurface(this, at, t) : pointOnSurface(this, t, at),
    );
    return distance(first, opposite) <= SAME_POINT * Math.abs(this.distance) ? [{ fixed, at, point: first }] : [];
  }
}
