import type { Order, Side } from '../curve.js';
import { differenceStep, oneSidedDerivative } from '../difference-step.js';
import type { ParameterRange } from '../parameter-range.js';
import {
  pointOnSurface,
  SU,
  SURFACE_RESULT_SIZE,
  SUU,
  SUV,
  SV,
  SVV,
  type Direction,
  type Foot,
  type Pole,
  type Surface,
} from '../surface.js';
import { distance, dotAt, lengthAt, writeCrossAt, type Vec3 } from '../vector.js';
import { FreeFormSurface } from './free-form-surface.js';

/** Where Su x Sv is below this share of the squared derivatives, its direction is noise. */
const NO_NORMAL = 1e-12;

/** How far inside, as a share of the range, the normal at a pole is taken. */
const BESIDE_POLE = 1e-7;

/** S + distance N, with the parameters of the basis. */
export class OffsetSurface extends FreeFormSurface {
  readonly u: ParameterRange;
  readonly v: ParameterRange;
  readonly poles: readonly Pole[];
  private readonly near = new Float64Array(SURFACE_RESULT_SIZE);
  private readonly far = new Float64Array(SURFACE_RESULT_SIZE);

  constructor(
    readonly basis: Surface,
    readonly distance: number,
  ) {
    super();
    this.u = basis.u;
    this.v = basis.v;
    this.poles = basis.poles.flatMap((pole) => this.offsetPole(pole));
  }

  override normalSign(v: number): 1 | -1 {
    return this.basis.normalSign(v);
  }

  degree(direction: Direction): number {
    return this.basis.degree(direction) + 1;
  }

  evaluate(u: number, v: number, order: Order, out: Float64Array, uSide?: Side, vSide?: Side): void {
    this.evaluateFirst(u, v, order, out, uSide, vSide);
    if (order < 2) return;
    // The second derivatives would need the basis's third, so the exact first ones are differenced.
    const du = differenceStep(this.u, (from, to) => this.breaks('u', from, to), u, uSide);
    this.evaluateFirst(u + du, v, 1, this.near, undefined, vSide);
    this.evaluateFirst(u + 2 * du, v, 1, this.far, undefined, vSide);
    this.difference(out, SU, SUU, du);
    this.difference(out, SV, SUV, du);
    const dv = differenceStep(this.v, (from, to) => this.breaks('v', from, to), v, vSide);
    this.evaluateFirst(u, v + dv, 1, this.near, uSide);
    this.evaluateFirst(u, v + 2 * dv, 1, this.far, uSide);
    this.difference(out, SV, SVV, dv);
  }

  /** A point and its foot on the offset lie on one normal of the basis, so the foot there is the place to start. */
  override project(point: Vec3): Foot {
    const { u, v } = this.basis.project(point);
    const foot = this.projectFrom(point, u, v);
    const bounded = Number.isFinite(this.u.end - this.u.start + this.v.end - this.v.start);
    if (!bounded || foot.distance <= ON_OFFSET * Math.abs(this.distance)) return foot;
    const searched = super.project(point);
    return searched.distance < foot.distance ? searched : foot;
  }

  breaks(direction: Direction, from: number, to: number): number[] {
    return this.basis.breaks(direction, from, to);
  }

  private difference(out: Float64Array, source: number, target: number, step: number): void {
    for (let k = 0; k < 3; k++) {
      out[target + k] = oneSidedDerivative(out[source + k], this.near[source + k], this.far[source + k], step);
    }
  }

  /** The point, and unless `order` is 0 the first derivatives: those of the unit normal come from Weingarten's equations. */
  private evaluateFirst(u: number, v: number, order: Order, out: Float64Array, uSide?: Side, vSide?: Side): void {
    const basisOrder = order === 0 ? 1 : 2;
    this.basis.evaluate(u, v, basisOrder, out, uSide, vSide);
    const x = out[0];
    const y = out[1];
    const z = out[2];
    if (!findNormal(out)) {
      this.basis.evaluate(besidePole(this.u, u), besidePole(this.v, v), basisOrder, out);
      findNormal(out);
    }
    const squared = dotAt(normal, 0, normal, 0);
    const factor = squared > 0 ? (this.distance * this.basis.normalSign(v)) / Math.sqrt(squared) : 0;
    out[0] = x + factor * normal[0];
    out[1] = y + factor * normal[1];
    out[2] = z + factor * normal[2];
    if (order === 0 || squared === 0) return;
    const e = dotAt(out, SU, out, SU);
    const f = dotAt(out, SU, out, SV);
    const g = dotAt(out, SV, out, SV);
    const l = (factor / squared) * dotAt(normal, 0, out, SUU);
    const m = (factor / squared) * dotAt(normal, 0, out, SUV);
    const n = (factor / squared) * dotAt(normal, 0, out, SVV);
    for (let k = 0; k < 3; k++) {
      const su = out[SU + k];
      const sv = out[SV + k];
      out[SU + k] += (m * f - l * g) * su + (l * f - m * e) * sv;
      out[SV + k] += (n * f - m * g) * su + (m * f - n * e) * sv;
    }
  }

  /** A smooth pole stays one; an apex opens into a circle. */
  private offsetPole({ fixed, at }: Pole): Pole[] {
    const { start, end } = fixed === 'u' ? this.v : this.u;
    const [first, opposite] = [start, (start + end) / 2].map((t) =>
      fixed === 'u' ? pointOnSurface(this, at, t) : pointOnSurface(this, t, at),
    );
    return distance(first, opposite) <= ON_OFFSET * Math.abs(this.distance) ? [{ fixed, at, point: first }] : [];
  }
}

/** Within this share of the offset distance, a point counts as lying on the offset. */
const ON_OFFSET = 1e-3;

const normal = new Float64Array(3);

/** Writes Su x Sv into `normal`, and says whether it has a direction. */
function findNormal(d: Float64Array): boolean {
  writeCrossAt(d, SU, SV, normal);
  const speeds = lengthAt(d, SU) + lengthAt(d, SV);
  return lengthAt(normal, 0) > NO_NORMAL * speeds * speeds;
}

function besidePole({ start, end }: ParameterRange, t: number): number {
  return Number.isFinite(end - start) ? t + BESIDE_POLE * (start + end - 2 * t) : t + BESIDE_POLE;
}
