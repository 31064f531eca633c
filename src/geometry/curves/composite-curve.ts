import { Undecidable } from '../../errors.js';
import { unionOfBoxes, type Box } from '../box.js';
import { pointOnCurve, type Curve, type Order, type Side } from '../curve.js';
import { chainBreaks, chainMarks, locateInChain } from '../parameter-chain.js';
import { breaksBetween, openRange, sideStep, type ParameterRange } from '../parameter-range.js';
import { NEGLIGIBLE_DISTANCE } from '../tolerances.js';
import { distance, type Vec3 } from '../vector.js';
import { HostCurve } from './host-curve.js';
import { rangeByClosure } from './kernel-curve.js';
import { TrimmedCurve } from './trimmed-curve.js';

/** Bounded curves run one after another. Its parameter starts at 0 and keeps each segment's own pace. */
export class CompositeCurve extends HostCurve {
  /** Each turned the way the composite runs, with a parameter that starts at 0. */
  readonly segments: readonly TrimmedCurve[];
  /** The parameter at which each segment starts, and that of the end. */
  readonly joints: readonly number[];
  readonly range: ParameterRange;
  readonly degree: number;

  constructor(segments: readonly { readonly curve: Curve; readonly sameSense: boolean }[]) {
    super();
    if (segments.length === 0) throw new Undecidable('a composite curve has no segments');
    this.segments = segments.map(({ curve, sameSense }) => {
      const { start, end } = curve.range;
      if (!Number.isFinite(end - start)) throw new Undecidable('a segment of a composite curve is unbounded');
      return sameSense ? new TrimmedCurve(curve, start, end, true) : new TrimmedCurve(curve, end, start, false);
    });
    this.joints = chainMarks(this.segments.map((segment) => segment.range.end));
    this.degree = this.segments.reduce((highest, segment) => Math.max(highest, segment.degree), 1);
    this.range = openRange(0, this.joints[segments.length]);
    this.range = rangeByClosure(this);
  }

  evaluate(t: number, order: Order, out: Float64Array, side?: Side): void {
    const { link, offset } = locateInChain(this.joints, this.range, t, side);
    this.segments[link].evaluate(t - offset, order, out, side);
  }

  /** Segments need not meet, so at a joint the foot may be the end of the one before. */
  override project(point: Vec3): number {
    const t = super.project(point);
    const before = t + sideStep(this.range, -1);
    const awayAt = (at: number): number => distance(point, pointOnCurve(this, at));
    return t > 0 && awayAt(before) < awayAt(t) - NEGLIGIBLE_DISTANCE ? before : t;
  }

  breaks(from: number, to: number): number[] {
    return chainBreaks(this.joints, this.range, [from, to], (link, low, high) => this.segments[link].breaks(low, high));
  }

  override box(from: number, to: number): Box {
    const joints = breaksBetween(this.joints, this.range.period, from, to);
    return unionOfBoxes(joints.slice(1).map((end, i) => this.boxInSegment(joints[i], end)));
  }

  private boxInSegment(from: number, to: number): Box {
    const { link, offset } = locateInChain(this.joints, this.range, (from + to) / 2, undefined);
    return this.segments[link].box(from - offset, to - offset);
  }
}
