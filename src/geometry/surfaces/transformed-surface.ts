import type { Box } from '../box.js';
import type { Order, Side } from '../curve.js';
import type { Similarity } from '../frame.js';
import type { ParameterRange } from '../parameter-range.js';
import { applySimilarity, invertSimilarity, transformBox, transformEvaluation } from '../similarity.js';
import type { Direction, Foot, Pole, Rectangle, Surface } from '../surface.js';
import type { Vec3 } from '../vector.js';
import { HostSurface } from './host-surface.js';

/** How many vectors an evaluation of each order gives. */
const VECTOR_COUNTS = [1, 3, 6];

/** A replica: a surface moved and scaled, with the parameters of the original. */
export class TransformedSurface extends HostSurface {
  readonly u: ParameterRange;
  readonly v: ParameterRange;
  readonly poles: readonly Pole[];

  constructor(
    readonly basis: Surface,
    readonly similarity: Similarity,
  ) {
    super();
    this.u = basis.u;
    this.v = basis.v;
    this.poles = basis.poles.map((pole) => ({ ...pole, point: applySimilarity(similarity, pole.point) }));
  }

  override normalSign(v: number): 1 | -1 {
    return this.basis.normalSign(v);
  }

  degree(direction: Direction): number {
    return this.basis.degree(direction);
  }

  evaluate(u: number, v: number, order: Order, out: Float64Array, uSide?: Side, vSide?: Side): void {
    this.basis.evaluate(u, v, order, out, uSide, vSide);
    transformEvaluation(this.similarity, out, VECTOR_COUNTS[order]);
  }

  override project(point: Vec3): Foot {
    return this.scaled(this.basis.project(invertSimilarity(this.similarity, point)));
  }

  override projectFrom(point: Vec3, u: number, v: number): Foot {
    return this.scaled(this.basis.projectFrom(invertSimilarity(this.similarity, point), u, v));
  }

  breaks(direction: Direction, from: number, to: number): number[] {
    return this.basis.breaks(direction, from, to);
  }

  box(rectangle: Rectangle): Box {
    return transformBox(this.similarity, this.basis.box(rectangle));
  }

  private scaled({ u, v, distance }: Foot): Foot {
    return { u, v, distance: distance * this.similarity.scale };
  }
}
