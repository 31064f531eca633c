import type { Box } from './box.js';
import type { Address } from './kernel/exports.js';
import type { ParameterRange } from './parameter-range.js';
import { readVector, type Vec3 } from './vector.js';

/** How many derivatives an evaluation is to give. */
export type Order = 0 | 1 | 2;

/** At a break, which piece to evaluate: the one below the parameter (-1) or the one above it (1). */
export type Side = -1 | 1;

/** Offsets of the results of `Curve.evaluate`; the point is at 0. */
export const CURVE_FIRST = 3;
export const CURVE_SECOND = 6;
export const CURVE_RESULT_SIZE = 9;

/** A parametric curve in mm. A curve in a surface's parameter plane is one with z = 0. */
export interface Curve {
  /** Where the kernel has it. */
  readonly address: Address;
  /** A closed curve has a period, and takes any parameter. */
  readonly range: ParameterRange;
  /** The degree of its pieces, or that of a polynomial about as wavy. It tells how densely to sample a piece. */
  readonly degree: number;
  /** Writes C, C' and C'' up to `order` into `out`, which has room for them all. */
  evaluate(t: number, order: Order, out: Float64Array, side?: Side): void;
  /** The parameter, within `range`, of the point of the whole curve that is nearest to `point`. */
  project(point: Vec3): number;
  /** Rising parameters, both ends included, that cut a stretch into smooth pieces: knot spans, or short conic arcs. */
  breaks(from: number, to: number): number[];
  /** A box that holds the stretch, and shrinks onto it as the stretch gets shorter. */
  box(from: number, to: number): Box;
}

/** A finite stretch of a curve, `from` <= `to`. On a closed curve `to` may lie beyond the end of its range. */
export interface Arc {
  readonly curve: Curve;
  readonly from: number;
  readonly to: number;
}

const result = new Float64Array(CURVE_RESULT_SIZE);

export function pointOnCurve(curve: Curve, t: number, side?: Side): Vec3 {
  curve.evaluate(t, 0, result, side);
  return readVector(result, 0);
}

export function derivativeOfCurve(curve: Curve, t: number, side?: Side): Vec3 {
  curve.evaluate(t, 1, result, side);
  return readVector(result, CURVE_FIRST);
}

/** The whole of a bounded curve; nothing for a line, a parabola or a hyperbola. */
export function wholeArc(curve: Curve): Arc | undefined {
  const { start, end } = curve.range;
  return Number.isFinite(end - start) ? { curve, from: start, to: end } : undefined;
}
