import { Box } from '../base/box';
import { boxOfHostCurve, breaksOfHostCurve, evaluateHostCurve, projectOntoHostCurve } from '../base/host';
import { collectRecord, MAILBOX } from '../base/mailbox';
import { Numbers } from '../base/numbers';
import { ParameterRange } from '../base/parameter-range';
import { Vec3, vectorAt } from '../base/vector';
import { Arc, Curve, CurveJet } from './curve';
import { FreeFormCurve } from './free-form-curve';

/** A kind of curve that is rare enough to be left to the host, which knows it by a number. */
export class HostCurve extends FreeFormCurve {
  constructor(
    private readonly id: i32,
    range: ParameterRange,
    degree: i32,
  ) {
    super(range, degree);
  }

  evaluate(t: f64, order: i32, side: i32, out: CurveJet): void {
    evaluateHostCurve(this.id, t, order, side);
    for (let i = 0; i <= order; i++) vectorAt(changetype<usize>(out), i).copy(vectorAt(MAILBOX, i));
  }

  project(point: Vec3): f64 {
    const x = point.x;
    const y = point.y;
    const z = point.z;
    const t = projectOntoHostCurve(this.id, x, y, z);
    // The host may have passed another point in the same vector meanwhile.
    point.set(x, y, z);
    return t;
  }

  breaks(from: f64, to: f64): Numbers {
    return breaksOfHostCurve(this.id, from, to);
  }

  box(from: f64, to: f64, out: Box): Box {
    boxOfHostCurve(this.id, from, to);
    return collectRecord(0, out);
  }
}

/** A stretch of a curve. Its parameter s stands for start + sense s on the basis, where closed forms may be at hand. */
export class TrimmedCurve extends HostCurve {
  constructor(
    id: i32,
    range: ParameterRange,
    readonly basis: Curve,
    readonly start: f64,
    readonly sense: f64,
  ) {
    super(id, range, basis.degree);
  }

  /** The ends of an open trim are always taken from inside. */
  evaluate(s: f64, order: i32, side: i32, out: CurveJet): void {
    const inward = this.range.period > 0 ? side : s <= 0 ? 1 : s >= this.range.end ? -1 : side;
    this.basis.evaluate(this.start + this.sense * s, order, this.sense > 0 ? inward : -inward, out);
    if (order > 0) out.first.scale(this.sense);
  }

  box(from: f64, to: f64, out: Box): Box {
    return this.basis.box(this.lowOnBasis(from, to), this.highOnBasis(from, to), out);
  }

  /** The ends of the stretch of the basis that a stretch of its own covers. */
  lowOnBasis(from: f64, to: f64): f64 {
    return this.start + this.sense * (this.sense > 0 ? from : to);
  }

  highOnBasis(from: f64, to: f64): f64 {
    return this.lowOnBasis(to, from);
  }
}

/** The same points as an arc of the curve beneath all trims. */
export function untrimmedArc(arc: Arc): Arc {
  if (!(arc.curve instanceof TrimmedCurve)) return arc;
  const curve = arc.curve as TrimmedCurve;
  return untrimmedArc(new Arc(curve.basis, curve.lowOnBasis(arc.from, arc.to), curve.highOnBasis(arc.from, arc.to)));
}

/** -1 if a curve runs against the one beneath all its trims. */
export function senseOnBasis(curve: Curve): f64 {
  return curve instanceof TrimmedCurve
    ? (curve as TrimmedCurve).sense * senseOnBasis((curve as TrimmedCurve).basis)
    : 1;
}
