import type { CriterionDescription } from '../../criteria/description.js';
import type { Value } from '../../criteria/measurement.js';
import { boolean, typed } from '../../step/write-values.js';
import { inUnits, measure } from './limits.js';
import type { ResultSheet } from './locations.js';

/**
 * A value of the type that the criterion prescribes, in the units of the model's context: for a logical test, whether
 * there is a defect. Nothing if a numerical test has no finite value.
 */
export function writeValue(
  { out, site: { units } }: ResultSheet,
  { threshold, threshold2 }: CriterionDescription,
  value: Value | undefined,
  isDefect: boolean,
): string | undefined {
  if (!threshold) return typed('boolean_value', boolean(isDefect));
  if (value === undefined || ![value].flat().every(Number.isFinite)) return undefined;
  if (typeof value === 'number') return threshold2 ? undefined : measure(value, threshold.quantity, units);
  const other = threshold.quantity === 'length' ? 'length' : 'ratio';
  return out.add(`plane_angle_and_${other}_pair`, inUnits(value[0], 'angle', units), inUnits(value[1], other, units));
}
