import { CURVE_FIRST, CURVE_SECOND, type Order } from '../curve.js';
import { pointToFrame, writeLocalPoint, writeLocalVector, type Frame } from '../frame.js';
import { evenBreaks, UNBOUNDED } from '../parameter-range.js';
import type { Vec3 } from '../vector.js';
import { HostCurve } from './host-curve.js';

/** Steps of this size in asinh t keep the pieces short near the vertex, where the curve turns, and few far from it. */
const PIECE_WIDTH = 0.5;

function breaksAroundVertex(from: number, to: number): number[] {
  const inner = evenBreaks(Math.asinh(from), Math.asinh(to), PIECE_WIDTH).slice(1, -1);
  return [from, ...inner.map(Math.sinh), to];
}

/** origin + focalDistance (t^2 x + 2 t y) */
export class Parabola extends HostCurve {
  readonly range = UNBOUNDED;
  readonly degree = 2;

  constructor(
    readonly frame: Frame,
    readonly focalDistance: number,
  ) {
    super();
  }

  evaluate(t: number, order: Order, out: Float64Array): void {
    const { frame, focalDistance: f } = this;
    writeLocalPoint(frame, f * t * t, 2 * f * t, 0, out);
    if (order > 0) writeLocalVector(frame, 2 * f * t, 2 * f, 0, out, CURVE_FIRST);
    if (order > 1) writeLocalVector(frame, 2 * f, 0, 0, out, CURVE_SECOND);
  }

  breaks(from: number, to: number): number[] {
    return breaksAroundVertex(from, to);
  }

  protected override guess(point: Vec3): number {
    return pointToFrame(this.frame, point)[1] / (2 * this.focalDistance);
  }
}

/** origin + semiAxis cosh t x + semiImaginaryAxis sinh t y */
export class Hyperbola extends HostCurve {
  readonly range = UNBOUNDED;
  readonly degree = 3;

  constructor(
    readonly frame: Frame,
    readonly semiAxis: number,
    readonly semiImaginaryAxis: number,
  ) {
    super();
  }

  evaluate(t: number, order: Order, out: Float64Array): void {
    const { frame, semiAxis: a, semiImaginaryAxis: b } = this;
    const cosh = Math.cosh(t);
    const sinh = Math.sinh(t);
    writeLocalPoint(frame, a * cosh, b * sinh, 0, out);
    if (order > 0) writeLocalVector(frame, a * sinh, b * cosh, 0, out, CURVE_FIRST);
    if (order > 1) writeLocalVector(frame, a * cosh, b * sinh, 0, out, CURVE_SECOND);
  }

  breaks(from: number, to: number): number[] {
    return breaksAroundVertex(from, to);
  }

  protected override guess(point: Vec3): number {
    return Math.asinh(pointToFrame(this.frame, point)[1] / this.semiImaginaryAxis);
  }
}
