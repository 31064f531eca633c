import { CRITERIA, findCriterion } from '../../criteria/catalogue.js';
import { CRITERION_CLASSES } from '../../criteria/classes.js';
import type { CriterionDescription } from '../../criteria/description.js';
import type { StepValue } from '../../step/value.js';
import { readEntry } from '../entry.js';
import { quote, RequirementError, suggestion } from '../refusal.js';
import type { RequirementEntry } from '../requirement.js';
import { isClass } from '../selection.js';
import type { Attachments } from './attachments.js';
import { textOf, type Instance } from './instance.js';
import { LOGICAL_TEST, readAccuracies, readThreshold } from './limits.js';
import { readRequestsOf } from './requests.js';
import { fromContext } from './units.js';
import { isShapeCriterion, settingsInInstanceName, wordsOfInstanceName } from './vocabulary.js';

const GENERIC_CRITERION = 'data_quality_criterion';
const SHAPE_CRITERIA = CRITERIA.filter(isShapeCriterion).map(({ name }) => name);

/** AP242 adds these. A document outside the file sets their conditions. */
const EXTERNALLY_CONDITIONED = [
  'externally_conditioned_data_quality_criterion',
  'disallowed_assembly_relationship_usage',
  'excessive_use_of_groups',
  'excessive_use_of_layers',
  'inappropriate_element_visibility',
  'inappropriate_use_of_layer',
  'inconsistent_element_reference',
  'non_agreed_accuracy_parameter_usage',
  'non_agreed_scale_usage',
  'non_agreed_unit_usage',
  'non_referenced_coordinate_system',
  'unused_shape_element',
  'wrong_element_name',
];

/** Every entity that is a criterion, whether or not it can be checked. */
export const CRITERION_TYPES = [
  GENERIC_CRITERION,
  ...SHAPE_CRITERIA,
  ...Object.keys(CRITERION_CLASSES),
  ...EXTERNALLY_CONDITIONED,
];

/** The attributes that AP242 has and the 2008 text lacks. Where one is missing, it takes its default. */
const ADDED_BY_AP242 = ['inconsistent_edge_and_curve_directions.distance_tolerance'];

function identifyGeneric(instance: Instance): CriterionDescription {
  const [name] = wordsOfInstanceName(textOf(instance.parameters('representation_item')[0]));
  const checks = CRITERIA.filter((criterion) => !isShapeCriterion(criterion));
  const check = checks.find((each) => each.name === name);
  if (check) return check;
  const known = checks.map((each) => each.name).join(' and ');
  throw instance.refusal(`is a DATA_QUALITY_CRITERION named ${quote(name)}. Of that kind, only ${known} are known.`);
}

function identify(instance: Instance): CriterionDescription {
  if (instance.is(...EXTERNALLY_CONDITIONED)) {
    throw instance.refusal('is a criterion whose conditions an outside document sets. It cannot be checked.');
  }
  const leaves = instance.types.filter((type) => SHAPE_CRITERIA.includes(type));
  if (leaves.length > 1) throw instance.refusal('is several criteria at once. Write an instance for each.');
  const criterion = leaves.length === 1 ? findCriterion(leaves[0]) : undefined;
  if (criterion) return criterion;
  if (instance.types.some(isClass))
    throw instance.refusal('is an abstract class. Write an instance for each criterion.');
  if (instance.is(GENERIC_CRITERION)) return identifyGeneric(instance);
  const type = instance.types.join(' ');
  throw instance.refusal(
    `is of the type ${quote(type)}, which is no known criterion. ${suggestion(type, SHAPE_CRITERIA)}`,
  );
}

function readAssessment(
  assessment: Instance,
  criterion: CriterionDescription,
  context: Instance,
): Partial<RequirementEntry> {
  if (criterion.threshold)
    return { threshold: readThreshold(assessment, criterion.threshold, criterion.name, context) };
  if (!assessment.is(LOGICAL_TEST)) throw assessment.refusal(`is no logical test, which ${criterion.name} needs.`);
  return {};
}

function readGenericSettings(
  instance: Instance,
  criterion: CriterionDescription,
  assessments: readonly Instance[],
  context: Instance,
): Partial<RequirementEntry> {
  if (assessments.length === 1) return readAssessment(assessments[0], criterion, context);
  if (assessments.length === 0 && !criterion.threshold) return {};
  throw instance.refusal(`needs one DATA_QUALITY_CRITERION_ASSESSMENT_ASSOCIATION, and has ${assessments.length}.`);
}

function readShapeSettings(
  instance: Instance,
  criterion: CriterionDescription,
  [assessment, ...own]: readonly (StepValue | undefined)[],
  context: Instance,
): Record<string, unknown> {
  const { name, threshold2, attributes = {} } = criterion;
  const settings: Record<string, unknown> = readAssessment(
    instance.follow(assessment, 'assessment'),
    criterion,
    context,
  );
  if (threshold2) {
    settings.threshold_2 = readThreshold(instance.follow(own.shift(), 'second assessment'), threshold2, name, context);
  }
  for (const [attribute, { quantity }] of Object.entries(attributes)) {
    if (own.length === 0 && ADDED_BY_AP242.includes(`${name}.${attribute}`)) continue;
    settings[attribute] = fromContext(instance.number(own.shift(), attribute), quantity, instance, context);
  }
  if (own.length > 0) throw instance.refusal(`has more parameters than ${name} takes.`);
  return settings;
}

/** One criterion of a representation whose context is given, as an entry of a JSON requirement. */
export function readCriterion(instance: Instance, context: Instance, attached: Attachments): RequirementEntry {
  const criterion = identify(instance);
  const [name, ...rest] = instance.parameters('representation_item', 'shape_data_quality_criterion', criterion.name);
  const accuracy = readAccuracies(attached.accuracies.get(instance.id) ?? [], context);
  const requests = readRequestsOf(attached.requests.get(instance.id) ?? []);
  const entry: RequirementEntry = {
    criterion: criterion.name,
    ...settingsInInstanceName(criterion, textOf(name)),
    ...(isShapeCriterion(criterion)
      ? readShapeSettings(instance, criterion, rest, context)
      : readGenericSettings(instance, criterion, attached.assessments.get(instance.id) ?? [], context)),
    ...(accuracy && { accuracy }),
    ...(requests && { requests }),
  };
  try {
    readEntry(entry, []);
  } catch (error) {
    throw error instanceof RequirementError ? instance.refusal(`${criterion.name}, ${error.message}`) : error;
  }
  return entry;
}
