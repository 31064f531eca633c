import { inspectModel } from '../inspection/inspect-model.js';
import { openWithTunedRuntime } from '../inspection/tune-runtime.js';
import type { Model } from '../model/model.js';
import { isPart59 } from '../report/formats.js';
import { renderWithModel } from '../report/render.js';
import type { ResolvedRequirement } from '../requirement/requirement.js';
import { resolveRequirement } from '../requirement/resolve.js';
import { wishesOf, type Checked, type Checker, type CheckOptions } from './checker.js';
import type { ModelPath } from './model-paths.js';
import { limitsOf } from './options.js';
import { chosenRequirement, withWishes } from './requirement-file.js';

export async function checkLocally(
  { path, name }: ModelPath,
  requirementFor: (model: Model) => ResolvedRequirement,
  options: CheckOptions,
  onProgress: (fraction: number) => void,
): Promise<Checked> {
  const { threads, format = 'text' } = options;
  const model = await openWithTunedRuntime(path, { name, limits: limitsOf(options) });
  const byRepresentation = isPart59(format);
  const outcome = await inspectModel(model, requirementFor(model), { byRepresentation, threads, onProgress });
  return {
    report: outcome.report,
    render: (modelFormat, report) => renderWithModel(modelFormat, model, { ...outcome, report }),
  };
}

async function requirementSource(options: CheckOptions): Promise<(model: Model) => ResolvedRequirement> {
  if (options.declared) {
    const { declaredRequirement } = await import('../requirement/declaration.js');
    return (model) => resolveRequirement(declaredRequirement(model));
  }
  const requirement = await chosenRequirement(options);
  return () => requirement;
}

/** Inspects in this process. */
export async function localChecker(options: CheckOptions): Promise<Checker> {
  const chosen = await requirementSource(options);
  const requirementFor = (model: Model): ResolvedRequirement => withWishes(chosen(model), wishesOf(options));
  return (model, onProgress) => checkLocally(model, requirementFor, options, onProgress);
}
