import { UNITS, type CriterionDescription, type Quantity, type ThresholdDescription } from '../criteria/description.js';
import { withUnit } from '../wording/numbers.js';

/** One key of a requirement's entry, in words. */
export interface SettingFacts {
  readonly key: string;
  readonly default: string;
  readonly meaning: string;
}

const DEFECT_WHEN: Readonly<Record<ThresholdDescription['limit'], string>> = {
  upper: 'Upper limit: a value at or below it counts toward a defect.',
  lower: 'Lower limit: a value at or above it counts toward a defect.',
  range: 'Range: a value from min to max is a defect.',
};

function amount(value: ThresholdDescription['default'], quantity: Quantity): string {
  return withUnit(typeof value === 'number' ? String(value) : `${value.min} to ${value.max}`, UNITS[quantity]);
}

function thresholdFacts(key: string, threshold: ThresholdDescription | undefined): SettingFacts[] {
  if (!threshold) return [];
  return [{ key, default: amount(threshold.default, threshold.quantity), meaning: DEFECT_WHEN[threshold.limit] }];
}

export function describeSettings(criterion: CriterionDescription): SettingFacts[] {
  const { threshold, threshold2, attributes = {}, options = {} } = criterion;
  return [
    ...thresholdFacts('threshold', threshold),
    ...thresholdFacts('threshold_2', threshold2),
    ...Object.entries(attributes).map(([key, { default: value, quantity, summary }]) => ({
      key,
      default: amount(value, quantity),
      meaning: summary,
    })),
    ...Object.entries(options).map(([key, meaning]) => ({ key, default: 'false', meaning })),
  ];
}

/** "ISO 10303-59, 7.4.88 · SASIG G-ED-TI". */
export function describeOrigin({ clause, codes }: CriterionDescription): string {
  const source = clause === undefined ? 'Not part of ISO 10303-59' : `ISO 10303-59, ${clause}`;
  return codes.length === 0 ? source : `${source} · SASIG ${codes.join(', ')}`;
}

const OUTSIDE_THE_STANDARD = 'checks beside the standard';

/** The criteria under their nearest classes, in the order in which the classes first occur. */
export function groupByClass(criteria: readonly CriterionDescription[]): Map<string, CriterionDescription[]> {
  const groups = new Map<string, CriterionDescription[]>();
  for (const criterion of criteria) {
    const heading = criterion.parent ?? OUTSIDE_THE_STANDARD;
    groups.set(heading, [...(groups.get(heading) ?? []), criterion]);
  }
  return groups;
}
