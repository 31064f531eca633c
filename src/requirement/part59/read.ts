import { InputError } from '../../errors.js';
import type { StepFile } from '../../step/file.js';
import type { Accuracy, Requirement, RequirementEntry } from '../requirement.js';
import { readAttachments } from './attachments.js';
import { CRITERION_TYPES, readCriterion } from './criterion.js';
import { instancesOf, textOf, type Instance } from './instance.js';
import { LIMIT_TYPES, readAccuracies, strictest } from './limits.js';
import { foldRequests } from './requests.js';

/** What one criteria representation asks. */
export interface CriteriaSet {
  readonly name: string;
  readonly accuracy: Accuracy | undefined;
  readonly entries: readonly RequirementEntry[];
}

const WITH_ACCURACY = 'shape_criteria_representation_with_accuracy';

const REPRESENTATION_TYPES = [
  'data_quality_criteria_representation',
  'shape_data_quality_criteria_representation',
  WITH_ACCURACY,
  'externally_conditioned_data_quality_criteria_representation',
];

/** Any other item is read as a criterion, so that a misspelt one is refused and not passed over. */
const SUPPORTING_ITEMS = [
  ...Object.values(LIMIT_TYPES),
  'measure_representation_item',
  'value_representation_item',
  'descriptive_representation_item',
  'data_quality_measurement_requirement',
  'axis2_placement_3d',
];

function criteriaOf(representation: Instance): Instance[] {
  const items = representation.followAll(representation.parameters('representation')[1], 'item');
  return items.filter((item) => item.is(...CRITERION_TYPES) || !item.is(...SUPPORTING_ITEMS));
}

/** The criteria representations of a file, in its order. Results in it are ignored. */
export function readCriteriaSets(file: StepFile): CriteriaSet[] {
  const representations = instancesOf(file, ...REPRESENTATION_TYPES);
  const listed = new Set(representations.flatMap(criteriaOf).map(({ id }) => id));
  const stray = instancesOf(file, ...CRITERION_TYPES).find(({ id }) => !listed.has(id));
  if (stray) throw stray.refusal('is a criterion that no criteria representation lists among its items.');
  if (listed.size === 0) return [];
  const damage = file.index.damage.at(0);
  if (damage) {
    throw new InputError(
      'invalid_requirement',
      `line ${damage.line}: the file is damaged, so its criteria cannot be trusted (${damage.message}).`,
    );
  }

  const attachments = readAttachments(file, listed);
  return representations.map((representation) => {
    const [name, , contextValue, general] = representation.parameters('representation', WITH_ACCURACY);
    const context = representation.follow(contextValue, 'context');
    const accuracies = representation.is(WITH_ACCURACY) ? representation.followAll(general, 'accuracy') : [];
    return {
      name: textOf(name),
      accuracy: readAccuracies(accuracies, context),
      entries: criteriaOf(representation).map((criterion) => readCriterion(criterion, context, attachments)),
    };
  });
}

export function joinCriteriaSets(sets: readonly CriteriaSet[]): Requirement {
  const entries = sets.flatMap((set) => set.entries);
  const criteria = [...new Map(entries.map((entry) => [JSON.stringify(entry), entry])).values()];
  if (criteria.length === 0) {
    throw new InputError('invalid_requirement', 'This STEP file holds no criteria of ISO 10303-59 to check against.');
  }
  const { name } = sets[0];
  const accuracy = strictest(sets.flatMap((set) => set.accuracy ?? []));
  const report = foldRequests(criteria);
  return { ...(name !== '' && { name }), ...(accuracy && { accuracy }), ...(report && { report }), criteria };
}
