import type { Quantity, ThresholdDescription, ValueRange } from '../../criteria/description.js';
import { Typed, type StepValue } from '../../step/value.js';
import { ACCURACY_QUANTITIES } from '../accuracy.js';
import type { Accuracy } from '../requirement.js';
import { textOf, type Instance } from './instance.js';
import { fromContext, fromOwnUnit } from './units.js';
import { MEASURE_TYPES } from './vocabulary.js';

type Kind = ThresholdDescription['limit'];

export const LIMIT_TYPES: Readonly<Record<Kind, string>> = {
  upper: 'shape_data_quality_upper_value_limit',
  lower: 'shape_data_quality_lower_value_limit',
  range: 'shape_data_quality_value_range',
};

export const LOGICAL_TEST = 'shape_data_quality_assessment_by_logical_test';
const NUMERICAL_TEST = 'shape_data_quality_assessment_by_numerical_test';

/** The name, the typed value and, unless the context gives it, the unit. */
function partsOf(item: Instance): readonly (StepValue | undefined)[] {
  return item.parameters('representation_item', 'measure_with_unit', 'value_representation_item');
}

/** Subtypes of a measure count as the measure. */
function measureTypeOf(item: Instance): string {
  const [, value] = partsOf(item);
  if (!(value instanceof Typed)) throw item.refusal('has no typed value, such as LENGTH_MEASURE(0.01).');
  return value.type.replace(/^(positive|non_negative)_/, '').toUpperCase();
}

function readMeasure(item: Instance, quantity: Quantity, context: Instance): number {
  const [found, wanted] = [measureTypeOf(item), MEASURE_TYPES[quantity]];
  if (found !== wanted) throw item.refusal(`holds a value of type ${found}, where ${wanted} is needed.`);
  const [, value, unit] = partsOf(item);
  const number = item.number(value, 'value');
  return item.is('value_representation_item')
    ? fromContext(number, quantity, item, context)
    : fromOwnUnit(number, quantity, item, unit);
}

function endOf(range: Instance, name: 'lower limit' | 'upper limit'): Instance {
  const ends = range.followAll(range.parameters('representation_item', 'compound_representation_item')[1], 'end');
  const end = ends.find((each) => textOf(partsOf(each)[0]).trim().toLowerCase() === name);
  if (!end || ends.length !== 2) throw range.refusal("needs two ends, named 'lower limit' and 'upper limit'.");
  return end;
}

/** The threshold of an assessment, which must be of the kind and measure that the criterion has. */
export function readThreshold(
  assessment: Instance,
  { limit: kind, quantity }: ThresholdDescription,
  criterion: string,
  context: Instance,
): number | ValueRange {
  if (!assessment.is(NUMERICAL_TEST)) throw assessment.refusal(`is no numerical test, which ${criterion} needs.`);
  const [, threshold] = assessment.parameters('data_quality_assessment_specification', NUMERICAL_TEST);
  const limit = assessment.follow(threshold, 'threshold');
  if (
    Object.values(LIMIT_TYPES)
      .filter((type) => limit.is(type))
      .join() !== LIMIT_TYPES[kind]
  ) {
    throw limit.refusal(`is no ${LIMIT_TYPES[kind].toUpperCase()}, which ${criterion} needs.`);
  }
  if (kind !== 'range') return readMeasure(limit, quantity, context);
  return {
    min: readMeasure(endOf(limit, 'lower limit'), quantity, context),
    max: readMeasure(endOf(limit, 'upper limit'), quantity, context),
  };
}

function readOneAccuracy(accuracy: Instance, context: Instance): Accuracy {
  if (!accuracy.is('shape_measurement_accuracy')) throw accuracy.refusal('is no SHAPE_MEASUREMENT_ACCURACY.');
  const limit = accuracy.follow(accuracy.parameters('shape_measurement_accuracy')[1], 'limit');
  const item = limit.is(LIMIT_TYPES.range) ? endOf(limit, 'upper limit') : limit;
  const measureType = measureTypeOf(item);
  const quantity = ACCURACY_QUANTITIES.find((each) => MEASURE_TYPES[each] === measureType);
  // Counts and knot values are read from the model exactly, which meets any accuracy.
  if (measureType === MEASURE_TYPES.count || measureType === MEASURE_TYPES.parameter) return {};
  if (!quantity) throw item.refusal(`is an accuracy of type ${measureType}, which no criterion measures.`);
  const bound = readMeasure(item, quantity, context);
  if (!(bound > 0)) throw item.refusal('is an accuracy that is not above 0.');
  return { [quantity]: bound };
}

/** For each kind of measure the smallest bound, or nothing if there is none at all. */
export function strictest(accuracies: readonly Accuracy[]): Accuracy | undefined {
  const bounds = ACCURACY_QUANTITIES.map(
    (quantity) =>
      [quantity, accuracies.reduce((least, each) => Math.min(least, each[quantity] ?? least), Infinity)] as const,
  ).filter(([, bound]) => bound < Infinity);
  return bounds.length > 0 ? Object.fromEntries(bounds) : undefined;
}

export function readAccuracies(accuracies: readonly Instance[], context: Instance): Accuracy | undefined {
  return strictest(accuracies.map((accuracy) => readOneAccuracy(accuracy, context)));
}
