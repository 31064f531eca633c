import { ParameterRange } from '../base/parameter-range';
import { COINCIDENCE } from '../base/tolerances';
import { Vec3 } from '../base/vector';
import { Curve } from './curve';

/** Irregular fractions, so that no symmetry puts them all at the start point. */
const PROBES: StaticArray<f64> = [0.31, 0.5, 0.77];

const first = new Vec3();

/** Closes the range of a curve that is so far taken as open, if its ends coincide and it does not just stay there. */
export function closeIfEndsMeet(curve: Curve): bool {
  const range = curve.range;
  curve.pointAt(range.start, 0, first);
  if (curve.distanceAt(range.end, 0, first) > COINCIDENCE) return false;
  for (let i = 0; i < PROBES.length; i++) {
    if (!(curve.distanceAt(range.start + PROBES[i] * range.width, 0, first) > COINCIDENCE)) continue;
    curve.range = new ParameterRange(range.start, range.end, range.width);
    return true;
  }
  return false;
}
