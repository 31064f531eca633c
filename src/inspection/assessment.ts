import { findCriterion } from '../criteria/catalogue.js';
import type { Criterion } from '../criteria/criterion.js';
import type { AccuracyQuantity } from '../criteria/description.js';
import type { Settings, Value } from '../criteria/measurement.js';
import { InputError } from '../errors.js';
import type { DefectOrder, ResolvedEntry, ResolvedRequirement } from '../requirement/requirement.js';

/** Which findings to keep. */
export interface Listing {
  readonly soundToo: boolean;
  readonly order: DefectOrder;
  readonly capacity: number;
}

/** One entry of a requirement, ready to run. */
export interface Assessment {
  readonly entry: ResolvedEntry;
  readonly criterion: Criterion;
  readonly settings: Settings;
  /** The defects for the report. */
  readonly listing: Listing;
  /** The findings for each representation of a Part 59 file, if one is to be written. */
  readonly representationListing: Listing | undefined;
}

export function prepareAssessments(requirement: ResolvedRequirement, byRepresentation: boolean): Assessment[] {
  const { detail, max_defects: most, order } = requirement.report;
  const listing: Listing = {
    soundToo: false,
    order,
    capacity: detail === 'summary' ? 0 : most === 'all' ? Infinity : most,
  };
  return requirement.criteria.map((entry) => {
    const criterion = findCriterion(entry.criterion);
    if (!criterion) throw new InputError('invalid_requirement', `There is no criterion ${entry.criterion}.`);
    const representationListing = byRepresentation ? requestedListing(entry, listing) : undefined;
    return { entry, criterion, settings: settingsOf(entry, criterion, requirement), listing, representationListing };
  });
}

function requestedListing({ requests }: ResolvedEntry, wished: Listing): Listing {
  if (!requests) return wished;
  if (!requests.detailed) return { ...wished, capacity: 0 };
  const { elements, order, number_of_data: capacity = Infinity } = requests.detailed;
  return { soundToo: elements === 'measured', order, capacity };
}

function settingsOf(entry: ResolvedEntry, criterion: Criterion, requirement: ResolvedRequirement): Settings {
  const given = entry.threshold ?? NaN;
  const range = typeof given === 'number' ? { min: given, max: given } : given;
  const accuracies = { ...requirement.accuracy, ...entry.accuracy };
  const own = <Setting>(described: object | undefined): Record<string, Setting> =>
    Object.fromEntries(Object.keys(described ?? {}).map((name) => [name, entry[name] as Setting]));
  return {
    threshold: range.max,
    threshold2: entry.threshold_2 ?? NaN,
    range,
    screen: range.max,
    accuracy: accuracies[(criterion.accuracy ?? criterion.threshold?.quantity) as AccuracyQuantity],
    attributes: own<number>(criterion.attributes),
    options: own<boolean>(criterion.options),
  };
}

/** The two limits of a pair of measures, in the order of its value: the angle first. */
function pairLimits({ criterion, settings }: Assessment): [number, number] {
  const { threshold, threshold2 } = settings;
  return criterion.threshold?.quantity === 'angle' ? [threshold, threshold2] : [threshold2, threshold];
}

/** Of a pair of lower limits it is enough to reach one; a pair of upper limits must both hold. */
export function isDefectValue(assessment: Assessment, value: Value): boolean {
  const limit = assessment.criterion.threshold?.limit;
  if (typeof value === 'number') {
    const { min, max } = assessment.settings.range;
    return (limit === 'upper' || value >= min) && (limit === 'lower' || value <= max);
  }
  const [angle, other] = pairLimits(assessment);
  return limit === 'lower' ? value[0] >= angle || value[1] >= other : value[0] <= angle && value[1] <= other;
}

/** Rises as a value gets worse. A pair goes by whichever of its measures is greater beside its own limit. */
export function extremity(assessment: Assessment, value: Value | undefined): number {
  if (value === undefined) return 0;
  const sign = assessment.criterion.threshold?.limit === 'lower' ? 1 : -1;
  if (typeof value === 'number') return sign * value;
  const [angle, other] = pairLimits(assessment);
  return sign * Math.max(value[0] / (angle || 1), value[1] / (other || 1));
}

export function worseOf(
  assessment: Assessment,
  first: Value | undefined,
  second: Value | undefined,
): Value | undefined {
  if (first === undefined || second === undefined) return first ?? second;
  return extremity(assessment, second) > extremity(assessment, first) ? second : first;
}
