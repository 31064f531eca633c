import type { StepFile } from '../../step/file.js';
import { instancesOf, type Instance } from './instance.js';
import { REQUEST_TYPES } from './requests.js';

type ByCriterion = ReadonlyMap<number, readonly Instance[]>;

/** What points at a criterion, by the criterion's number. */
export interface Attachments {
  readonly requests: ByCriterion;
  readonly accuracies: ByCriterion;
  readonly assessments: ByCriterion;
}

const ACCURACY_ASSOCIATION = 'shape_data_quality_criterion_and_accuracy_association';
const ASSESSMENT_ASSOCIATION = 'data_quality_criterion_assessment_association';

export function readAttachments(file: StepFile, criteria: ReadonlySet<number>): Attachments {
  const index = (types: readonly string[], ends: (link: Instance) => [criterion: Instance, Instance]): ByCriterion => {
    const byCriterion = new Map<number, Instance[]>();
    for (const link of instancesOf(file, ...types)) {
      const [{ id }, attached] = ends(link);
      if (!criteria.has(id))
        throw link.refusal(`refers to #${id}, which is no criterion of a criteria representation.`);
      const known = byCriterion.get(id);
      if (known) known.push(attached);
      else byCriterion.set(id, [attached]);
    }
    return byCriterion;
  };
  return {
    requests: index(REQUEST_TYPES, (link) => [
      link.follow(link.parameters('data_quality_report_request')[1], 'criterion'),
      link,
    ]),
    accuracies: index([ACCURACY_ASSOCIATION], (link) => {
      const [accuracy, criterion] = link.parameters(ACCURACY_ASSOCIATION);
      return [link.follow(criterion, 'criterion'), link.follow(accuracy, 'accuracy')];
    }),
    assessments: index([ASSESSMENT_ASSOCIATION], (link) => {
      const [criterion, assessment] = link.parameters(ASSESSMENT_ASSOCIATION);
      return [link.follow(criterion, 'criterion'), link.follow(assessment, 'assessment')];
    }),
  };
}
