import type { Box } from '../box.js';
import type { Order, Side } from '../curve.js';
import type { ParameterRange } from '../parameter-range.js';
import { ParameterTrim } from '../parameter-trim.js';
import { SU, SUV, SV, type Direction, type Foot, type Pole, type Rectangle, type Surface } from '../surface.js';
import type { Vec3 } from '../vector.js';
import { HostSurface } from './host-surface.js';

export interface Trim {
  readonly first: number;
  readonly second: number;
  readonly sense: boolean;
}

/** A pole this far outside the trim, as a share of it, is on its side but for rounding. */
const ON_THE_SIDE = 1e-8;

/** A rectangle of a surface. Both parameters start at 0 and keep the basis's pace. */
export class TrimmedSurface extends HostSurface {
  readonly trims: Readonly<Record<Direction, ParameterTrim>>;
  readonly u: ParameterRange;
  readonly v: ParameterRange;
  readonly poles: readonly Pole[];

  constructor(
    readonly basis: Surface,
    u: Trim,
    v: Trim,
  ) {
    super();
    this.trims = {
      u: new ParameterTrim(basis.u, u.first, u.second, u.sense),
      v: new ParameterTrim(basis.v, v.first, v.second, v.sense),
    };
    this.u = this.trims.u.range;
    this.v = this.trims.v.range;
    this.poles = basis.poles
      .map((pole) => ({ ...pole, at: this.trims[pole.fixed].fromBasis(pole.at) }))
      .filter(({ fixed, at }) => Math.abs(at / this[fixed].end - 0.5) <= 0.5 + ON_THE_SIDE);
  }

  override normalSign(v: number): 1 | -1 {
    return this.basis.normalSign(this.trims.v.toBasis(v));
  }

  degree(direction: Direction): number {
    return this.basis.degree(direction);
  }

  evaluate(s: number, t: number, order: Order, out: Float64Array, sSide?: Side, tSide?: Side): void {
    const { u, v } = this.trims;
    this.basis.evaluate(u.toBasis(s), v.toBasis(t), order, out, u.basisSide(s, sSide), v.basisSide(t, tSide));
    for (let k = 0; k < 3 && order > 0; k++) {
      out[SU + k] *= u.sense;
      out[SV + k] *= v.sense;
      out[SUV + k] *= u.sense * v.sense;
    }
  }

  override project(point: Vec3): Foot {
    const foot = this.basis.project(point);
    const u = this.trims.u.fromBasis(foot.u);
    const v = this.trims.v.fromBasis(foot.v);
    const inside = u >= 0 && u <= this.u.end && v >= 0 && v <= this.v.end;
    return inside ? { u, v, distance: foot.distance } : super.project(point);
  }

  breaks(direction: Direction, from: number, to: number): number[] {
    return this.trims[direction].breaks(from, to, (low, high) => this.basis.breaks(direction, low, high));
  }

  box(rectangle: Rectangle): Box {
    return this.basis.box(this.basisRectangle(rectangle));
  }

  basisRectangle(rectangle: Rectangle): Rectangle {
    const [u0, u1] = this.trims.u.basisStretch(rectangle.u0, rectangle.u1);
    const [v0, v1] = this.trims.v.basisStretch(rectangle.v0, rectangle.v1);
    return { u0, u1, v0, v1 };
  }
}
