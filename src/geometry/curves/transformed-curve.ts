import type { Box } from '../box.js';
import type { Curve, Order, Side } from '../curve.js';
import type { Similarity } from '../frame.js';
import type { ParameterRange } from '../parameter-range.js';
import { invertSimilarity, transformBox, transformEvaluation } from '../similarity.js';
import type { Vec3 } from '../vector.js';
import { HostCurve } from './host-curve.js';

/** A replica: a curve moved and scaled, with the parameters of the original. */
export class TransformedCurve extends HostCurve {
  readonly range: ParameterRange;
  readonly degree: number;

  constructor(
    readonly basis: Curve,
    readonly similarity: Similarity,
  ) {
    super();
    this.range = basis.range;
    this.degree = basis.degree;
  }

  evaluate(t: number, order: Order, out: Float64Array, side?: Side): void {
    this.basis.evaluate(t, order, out, side);
    transformEvaluation(this.similarity, out, order + 1);
  }

  override project(point: Vec3): number {
    return this.basis.project(invertSimilarity(this.similarity, point));
  }

  breaks(from: number, to: number): number[] {
    return this.basis.breaks(from, to);
  }

  override box(from: number, to: number): Box {
    return transformBox(this.similarity, this.basis.box(from, to));
  }
}
