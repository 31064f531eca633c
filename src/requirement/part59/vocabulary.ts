import type { CriterionDescription, Quantity } from '../../criteria/description.js';
import type { RequirementEntry } from '../requirement.js';

/** The measure type of each quantity. Part 59 has no percentage, so one travels as a ratio. */
export const MEASURE_TYPES: Readonly<Record<Quantity, string>> = {
  length: 'LENGTH_MEASURE',
  area: 'AREA_MEASURE',
  volume: 'VOLUME_MEASURE',
  angle: 'PLANE_ANGLE_MEASURE',
  ratio: 'RATIO_MEASURE',
  percent: 'RATIO_MEASURE',
  count: 'COUNT_MEASURE',
  parameter: 'PARAMETER_VALUE',
};

/** The size of a context's units. */
export interface ContextUnits {
  readonly millimetres: number;
  readonly degrees: number;
}

/** What a number in a context is multiplied by to be in the product's unit for that quantity. */
export function scaleOf(quantity: Quantity, { millimetres, degrees }: ContextUnits): number {
  const scales: Partial<Record<Quantity, number>> = {
    length: millimetres,
    area: millimetres ** 2,
    volume: millimetres ** 3,
    angle: degrees,
    percent: 100,
  };
  return scales[quantity] ?? 1;
}

/** A check outside the standard has no entity of its own, and is a plain `data_quality_criterion`. */
export function isShapeCriterion(criterion: CriterionDescription): boolean {
  return criterion.clause !== undefined;
}

const WARNING = 'severity: warning';

/** What Part 59 has no attribute for travels in the name of the criterion's instance. */
export function formatInstanceName(criterion: CriterionDescription, entry: RequirementEntry): string {
  return [
    ...(isShapeCriterion(criterion) ? [] : [criterion.name]),
    ...(entry.severity === 'warning' ? [WARNING] : []),
    ...Object.keys(criterion.options ?? {}).filter((option) => entry[option] === true),
  ].join('; ');
}

export function wordsOfInstanceName(name: string): string[] {
  return name.split(';').map((word) =>
    word
      .trim()
      .toLowerCase()
      .replace(/\s*:\s*/, ': '),
  );
}

export function settingsInInstanceName(criterion: CriterionDescription, name: string): Partial<RequirementEntry> {
  const words = wordsOfInstanceName(name);
  const options = Object.keys(criterion.options ?? {}).filter((option) => words.includes(option));
  return {
    ...(words.includes(WARNING) && { severity: 'warning' }),
    ...Object.fromEntries(options.map((option) => [option, true])),
  };
}
