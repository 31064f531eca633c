import { forgetMeasures } from '../measure/cache.js';
import type { Model } from '../model/model.js';
import type { ResolvedRequirement } from '../requirement/requirement.js';
import { prepareAssessments } from './assessment.js';
import { assess, countElements, elementIdsOf } from './inspect-part.js';
import type { Outcome } from './outcome.js';
import { WHOLE } from './part-log.js';
import { ReportBuilder } from './report-builder.js';
import { SeenElements } from './seen-elements.js';

export interface InspectionOptions {
  /** Also split the results by shape representation, with representative values, as a Part 59 file needs them. */
  readonly byRepresentation?: boolean;
  /** The most threads to use; by default one for each core. A small model starts none. */
  readonly threads?: number;
  /** Told the share of the work that is done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

export async function inspectModel(
  model: Model,
  requirement: ResolvedRequirement,
  options: InspectionOptions = {},
): Promise<Outcome> {
  const started = performance.now();
  const assessments = prepareAssessments(requirement, options.byRepresentation ?? false);
  const builder = new ReportBuilder(model, requirement, assessments);
  const seen = new SeenElements(model.files);
  const total = model.parts.reduce((sum, { size }) => sum + size, 0) * assessments.length;
  let done = 0;
  for (const handle of model.parts) {
    const part = handle.load();
    const elementIds = elementIdsOf(part);
    const repeated = seen.add(handle.file, elementIds);
    const findings = assessments.map((assessment) => {
      const found = assess(part, assessment, repeated, WHOLE);
      options.onProgress?.((done += handle.size) / total);
      return [found];
    });
    forgetMeasures();
    builder.addPart(handle, { counts: countElements(part, repeated), elementIds, findings, notices: part.notices });
  }
  return Promise.resolve(builder.finish(performance.now() - started));
}
