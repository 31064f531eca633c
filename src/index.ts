import { inspectModel } from './inspection/inspect-model.js';
import type { Report } from './inspection/report.js';
import { openModel } from './model/open-model.js';
import { DEFAULT_PROFILE } from './requirement/profiles.js';
import type { Requirement } from './requirement/requirement.js';
import { resolveRequirement } from './requirement/resolve.js';
import type { Limits } from './step/limits.js';

export { InputError, type InputErrorCode } from './errors.js';
export type {
  CriterionResult,
  Defect,
  NotInspected,
  Report,
  ReportNotice,
  Status,
  Verdict,
} from './inspection/report.js';
export { parseRequirement } from './requirement/parse.js';
export type { Requirement, RequirementEntry, ResolvedRequirement } from './requirement/requirement.js';
export type { Limits };

export interface InspectOptions {
  /** The name that the report gives the model. By default, that of its file. */
  readonly name?: string;
  readonly limits?: Partial<Limits>;
  /** The most threads to use; by default one for each core. A small model starts none. */
  readonly threads?: number;
  /** Told the share of the work that is done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

/**
 * Inspects a STEP model, given by its path or its bytes, against a requirement or a built-in profile.
 *
 * ```ts
 * const report = await inspect('bracket.stp', 'exchange');
 * if (report.verdict === 'fail') console.log(report.results.filter((result) => result.status === 'fail'));
 * ```
 *
 * @throws InputError if the model or the requirement cannot be read. A model with defects is no error.
 */
export async function inspect(
  model: string | Uint8Array,
  requirement: Requirement | string = DEFAULT_PROFILE,
  { name, limits, threads, onProgress }: InspectOptions = {},
): Promise<Report> {
  const resolved = resolveRequirement(requirement);
  const { report } = await inspectModel(await openModel(model, { name, limits }), resolved, { threads, onProgress });
  return report;
}
