import type { WrittenKnots } from '../../model/geometry-elements.js';

/** `constraints_param_b_spline` of ISO 10303-42, on the lists as the file has them. */
export function isWellFormed({ degree, controlPointCount, knots, multiplicities }: WrittenKnots): boolean {
  const last = knots.length - 1;
  const allowed = (count: number, at: number): boolean =>
    Number.isInteger(count) && count >= 1 && count <= (at === 0 || at === last ? degree + 1 : degree);
  return (
    degree >= 1 &&
    controlPointCount > degree &&
    knots.length >= 2 &&
    knots.length === multiplicities.length &&
    multiplicities.reduce((sum, count) => sum + count, 0) === controlPointCount + degree + 1 &&
    multiplicities.every(allowed) &&
    knots.every((knot, at) => at === 0 || knot > knots[at - 1])
  );
}

export interface KnotGap {
  /** That of the lower knot, from 1. */
  readonly index: number;
  readonly knot: number;
  readonly width: number;
}

/** The differences between neighbours in the list of knots that are no greater than `limit`. */
export function knotGaps({ knots }: WrittenKnots, limit: number): KnotGap[] {
  const gaps: KnotGap[] = [];
  for (let index = 1; index < knots.length; index++) {
    const width = Math.abs(knots[index] - knots[index - 1]);
    if (width <= limit) gaps.push({ index, knot: knots[index - 1], width });
  }
  return gaps;
}
