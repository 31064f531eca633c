import { pointOnCurve, type Curve } from '../curve.js';
import { closedRange, type ParameterRange } from '../parameter-range.js';
import { COINCIDENCE } from '../tolerances.js';
import { distance } from '../vector.js';

/** Irregular fractions, so that no symmetry puts them all at the start point. */
const PROBES = [0.31, 0.5, 0.77];

/** The range of a curve that is so far taken as open, closed if its ends coincide and it does not just stay there. */
export function rangeByClosure(curve: Curve): ParameterRange {
  const { start, end } = curve.range;
  const first = pointOnCurve(curve, start);
  const awayAt = (t: number): number => distance(first, pointOnCurve(curve, t));
  if (awayAt(end) > COINCIDENCE) return curve.range;
  const leaves = PROBES.some((fraction) => awayAt(start + fraction * (end - start)) > COINCIDENCE);
  return leaves ? closedRange(start, end) : curve.range;
}
