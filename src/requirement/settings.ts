import type { CriterionDescription, Quantity, ValueRange } from '../criteria/description.js';
import { ACCURACY_QUANTITIES, readAccuracy, readBound } from './accuracy.js';
import { hasUnitOfOtherQuantity, readAmount } from './amount.js';
import { expected, isObject, readObject, readSwitch } from './fields.js';
import { RequirementError, type Path } from './refusal.js';
import type { Accuracy } from './requirement.js';

export type SettingValue = number | ValueRange | Accuracy | boolean;

/** One key that an entry may have for a criterion. */
export interface Setting {
  readonly key: string;
  readonly default: SettingValue | undefined;
  /** Whether a value that was given to a whole class or code is meant for this criterion. */
  readonly suits: (value: unknown) => boolean;
  readonly read: (value: unknown, path: Path) => SettingValue;
}

function readRange(value: unknown, quantity: Quantity, path: Path): ValueRange {
  if (!isObject(value)) throw expected('a range such as { "min": 0.001, "max": 0.1 }', value, path);
  const ends = readObject(value, ['min', 'max'], path);
  const min = readAmount(ends.min, quantity, [...path, 'min']);
  const max = readAmount(ends.max, quantity, [...path, 'max']);
  if (min > max) throw new RequirementError(path, `the range is empty: min (${min}) is above max (${max}).`);
  return { min, max };
}

function numeric(key: string, described: { quantity: Quantity; default: number | ValueRange }): Setting {
  const isRange = typeof described.default !== 'number';
  return {
    key,
    default: described.default,
    suits: (value) => isObject(value) === isRange && !hasUnitOfOtherQuantity(value, described.quantity),
    read: (value, path) => (isRange ? readRange : readAmount)(value, described.quantity, path),
  };
}

function accuracySetting(criterion: CriterionDescription): Setting {
  const measured = ACCURACY_QUANTITIES.find((each) => each === criterion.threshold?.quantity);
  const quantity = criterion.accuracy ?? measured ?? 'length';
  return {
    key: 'accuracy',
    default: undefined,
    suits: (value) =>
      criterion.accuracy !== undefined &&
      (isObject(value) ? quantity in value : !hasUnitOfOtherQuantity(value, quantity)),
    read: (value, path) =>
      isObject(value) ? readAccuracy(value, path) : { [quantity]: readBound(value, quantity, path) },
  };
}

export function settingsOf(criterion: CriterionDescription): Setting[] {
  const { threshold, threshold2, attributes = {}, options = {} } = criterion;
  return [
    ...(threshold ? [numeric('threshold', threshold)] : []),
    ...(threshold2 ? [numeric('threshold_2', threshold2)] : []),
    ...Object.entries(attributes).map(([key, attribute]) => numeric(key, attribute)),
    ...Object.keys(options).map((key) => ({ key, default: false, suits: () => true, read: readSwitch })),
    accuracySetting(criterion),
  ];
}
