import { findCriterion } from '../../criteria/catalogue.js';
import type { AccuracyQuantity, CriterionDescription, ThresholdDescription } from '../../criteria/description.js';
import { ACCURACY_QUANTITIES } from '../../requirement/accuracy.js';
import { formatInstanceName, isShapeCriterion } from '../../requirement/part59/vocabulary.js';
import type { ReportRequests, ResolvedEntry, ResolvedRequirement } from '../../requirement/requirement.js';
import type { InstanceWriter } from '../../step/instance-writer.js';
import { list, real, text } from '../../step/write-values.js';
import { LimitWriter } from './limits.js';
import { requestsOf, writeRequests } from './requests.js';

export interface WrittenAccuracy {
  readonly quantity: AccuracyQuantity;
  readonly instance: string;
  /** An item, which the representation that uses the accuracy must list. */
  readonly limit: string;
}

export interface WrittenCriterion {
  readonly description: CriterionDescription;
  readonly instance: string;
  readonly requests: ReportRequests;
  readonly accuracy: WrittenAccuracy | undefined;
}

/** A requirement as it stands in a file, for results to refer to. */
export interface WrittenRequirement {
  readonly definition: string;
  readonly representation: string;
  readonly limits: LimitWriter;
  /** One for each entry, in order. */
  readonly criteria: readonly WrittenCriterion[];
  readonly accuracies: readonly WrittenAccuracy[];
  readonly hasShapeCriteria: boolean;
}

interface Sheet {
  readonly out: InstanceWriter;
  readonly limits: LimitWriter;
  /** What the criteria representation will list. */
  readonly items: string[];
}

export function writeAccuracy(
  { out, limits }: Omit<Sheet, 'items'>,
  quantity: AccuracyQuantity,
  bound: number,
  description = '',
): WrittenAccuracy {
  const limit = limits.limit('upper', bound, quantity);
  return { quantity, limit, instance: out.add('shape_measurement_accuracy', text(description), limit) };
}

function writeAssessment(
  { out, limits, items }: Sheet,
  threshold: ThresholdDescription | undefined,
  value: ResolvedEntry['threshold'],
): string {
  if (!threshold || value === undefined) return out.add('shape_data_quality_assessment_by_logical_test', text(''));
  const limit =
    typeof value === 'number'
      ? limits.limit(threshold.limit === 'upper' ? 'upper' : 'lower', value, threshold.quantity)
      : limits.range(value, threshold.quantity);
  items.push(limit);
  return out.add('shape_data_quality_assessment_by_numerical_test', text(''), limit);
}

function writeCriterionInstance(sheet: Sheet, description: CriterionDescription, entry: ResolvedEntry): string {
  const { out } = sheet;
  const { threshold, threshold2, attributes = {} } = description;
  const name = text(formatInstanceName(description, entry));
  if (!isShapeCriterion(description)) {
    const instance = out.add('data_quality_criterion', name);
    if (threshold) {
      const assessment = writeAssessment(sheet, threshold, entry.threshold);
      out.add('data_quality_criterion_assessment_association', instance, assessment);
    }
    return instance;
  }
  return out.add(
    description.name,
    name,
    writeAssessment(sheet, threshold, entry.threshold),
    ...(threshold2 ? [writeAssessment(sheet, threshold2, entry.threshold_2)] : []),
    ...Object.keys(attributes).map((attribute) => real(Number(entry[attribute]))),
  );
}

/** The standard allows a criterion a specific accuracy of one kind, or of none. Any other is left out. */
function writeSpecificAccuracy(
  sheet: Sheet,
  description: CriterionDescription,
  entry: ResolvedEntry,
  criterion: string,
): WrittenAccuracy | undefined {
  const quantity = isShapeCriterion(description) ? description.accuracy : undefined;
  const bound = quantity && entry.accuracy?.[quantity];
  if (quantity === undefined || bound === undefined) return undefined;
  const accuracy = writeAccuracy(sheet, quantity, bound);
  sheet.items.push(accuracy.limit);
  sheet.out.add('shape_data_quality_criterion_and_accuracy_association', accuracy.instance, criterion);
  return accuracy;
}

function writeEntry(sheet: Sheet, entry: ResolvedEntry, requirement: ResolvedRequirement): WrittenCriterion {
  const description = findCriterion(entry.criterion);
  if (!description) throw new Error(`The requirement is not resolved: it names ${entry.criterion}.`);
  const instance = writeCriterionInstance(sheet, description, entry);
  sheet.items.push(instance);
  const requests = requestsOf(entry, requirement.report);
  writeRequests(sheet.out, instance, requests, isShapeCriterion(description));
  return { description, instance, requests, accuracy: writeSpecificAccuracy(sheet, description, entry, instance) };
}

/** Writes a definition with this description and one criteria representation, with units and a context of its own. */
export function writeRequirement(
  out: InstanceWriter,
  requirement: ResolvedRequirement,
  description: string,
): WrittenRequirement {
  const limits = new LimitWriter(out);
  const sheet: Sheet = { out, limits, items: [] };
  const definition = out.add('data_quality_definition', text(description));
  const context = limits.context();
  const criteria = requirement.criteria.map((entry) => writeEntry(sheet, entry, requirement));
  const hasShapeCriteria = criteria.some((criterion) => isShapeCriterion(criterion.description));
  const accuracies = ACCURACY_QUANTITIES.flatMap((quantity) => {
    const bound = requirement.accuracy?.[quantity];
    return bound === undefined || !hasShapeCriteria ? [] : [writeAccuracy(sheet, quantity, bound)];
  });

  const items = list([...sheet.items, ...accuracies.map(({ limit }) => limit)]);
  const parameters = [text(requirement.name ?? ''), items, context];
  const general = list(accuracies.map(({ instance }) => instance));
  const representation =
    accuracies.length > 0
      ? out.add('shape_criteria_representation_with_accuracy', ...parameters, general)
      : out.add(`${hasShapeCriteria ? 'shape_' : ''}data_quality_criteria_representation`, ...parameters);
  out.add('data_quality_definition_representation_relationship', text(''), definition, representation);
  return { definition, representation, limits, criteria, accuracies, hasShapeCriteria };
}
