import type { Model } from '../model/model.js';
import { isPart59 } from '../report/formats.js';
import { renderWithModel } from '../report/render.js';
import type { ResolvedRequirement } from '../requirement/requirement.js';
import { wishesOf, type Checked, type Checker, type CheckOptions } from './checker.js';
import type { ModelPath } from './model-paths.js';
import { chosenRequirement, withWishes } from './requirement-file.js';

export async function checkLocally(
  { path, name }: ModelPath,
  requirementFor: (model: Model) => ResolvedRequirement,
  { threads, format = 'text' }: CheckOptions,
  onProgress: (fraction: number) => void,
): Promise<Checked> {
  try {
    const { openModel } = await import('../model/open-model.js');
    const { inspectModel } = await import('../inspection/inspect-model.js');
    const model = await openModel(path, { name });
    const byRepresentation = isPart59(format);
    const outcome = await inspectModel(model, requirementFor(model), { byRepresentation, threads, onProgress });
    return {
      report: outcome.report,
      render: (modelFormat, report) => renderWithModel(modelFormat, model, { ...outcome, report }),
    };
  } catch (error) {
    throw error;
  }
}

/** Inspects in this process. */
export async function localChecker(options: CheckOptions): Promise<Checker> {
  const requirement = withWishes(await chosenRequirement(options), wishesOf(options));
  return (model, onProgress) => checkLocally(model, () => requirement, options, onProgress);
}
