import type { Box } from '../box.js';
import { CURVE_FIRST, type Arc, type Curve, type Order, type Side } from '../curve.js';
import type { Address } from '../kernel/exports.js';
import { kernel } from '../kernel/instance.js';
import { placeRange } from '../kernel/records.js';
import type { ParameterRange } from '../parameter-range.js';
import { ParameterTrim } from '../parameter-trim.js';
import type { Vec3 } from '../vector.js';
import { HostCurve } from './host-curve.js';

/** A stretch of a curve, run from `trim1` to `trim2`. Its parameter starts at 0 and keeps the basis's pace. */
export class TrimmedCurve extends HostCurve {
  readonly trim: ParameterTrim;
  readonly range: ParameterRange;
  readonly degree: number;

  constructor(
    readonly basis: Curve,
    trim1: number,
    trim2: number,
    senseAgreement: boolean,
  ) {
    super();
    this.trim = new ParameterTrim(basis.range, trim1, trim2, senseAgreement);
    this.range = this.trim.range;
    this.degree = basis.degree;
  }

  evaluate(s: number, order: Order, out: Float64Array, side?: Side): void {
    this.basis.evaluate(this.trim.toBasis(s), order, out, this.trim.basisSide(s, side));
    if (order > 0) for (let k = 0; k < 3; k++) out[CURVE_FIRST + k] *= this.trim.sense;
  }

  override project(point: Vec3): number {
    const s = this.trim.fromBasis(this.basis.project(point));
    return s >= 0 && s <= this.range.end ? s : super.project(point);
  }

  breaks(from: number, to: number): number[] {
    return this.trim.breaks(from, to, (low, high) => this.basis.breaks(low, high));
  }

  override box(from: number, to: number): Box {
    return this.basis.box(...this.trim.basisStretch(from, to));
  }

  protected override place(): Address {
    const { start, sense } = this.trim;
    return kernel.newTrimmedCurve(this.enrol(), placeRange(this.range), this.basis.address, start, sense);
  }
}

/** The same points as an arc of the curve beneath all trims, where closed forms can be recognised. */
export function untrimmedArc(arc: Arc): Arc {
  if (!(arc.curve instanceof TrimmedCurve)) return arc;
  const [from, to] = arc.curve.trim.basisStretch(arc.from, arc.to);
  return untrimmedArc({ curve: arc.curve.basis, from, to });
}
