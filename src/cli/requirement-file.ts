import { readFile } from 'node:fs/promises';
import { InputError } from '../errors.js';
import { BUILT_IN_PROFILES, DEFAULT_PROFILE } from '../requirement/profiles.js';
import type { ReportWishes, Requirement, ResolvedRequirement } from '../requirement/requirement.js';
import { resolveRequirement } from '../requirement/resolve.js';
import type { Limits } from '../step/limits.js';
import { isGzip, isZip } from '../step/sniff.js';
import { aboutFile } from './exit-status.js';
import { limitsOf, type InspectionOptions } from './options.js';

/** JSON, Part 59, or a model that carries a declaration, compressed or not. */
export async function readRequirementFile(path: string, limits: Partial<Limits> = {}): Promise<Requirement> {
  const bytes = await readFile(path).catch((error: unknown) => {
    if (!BUILT_IN_PROFILES.has(path)) throw error;
    throw new InputError('usage', `there is no such file. For the profile, write --profile ${path}.`);
  });
  if (isGzip(bytes) || isZip(bytes)) {
    const { openModel } = await import('../model/open-model.js');
    const { declaredRequirement } = await import('../requirement/declaration.js');
    return declaredRequirement(await openModel(bytes, { limits }));
  }
  const { parseRequirement } = await import('../requirement/parse.js');
  return parseRequirement(bytes, limits);
}

/** The requirement that `--profile` or `--criteria` names. */
export async function chosenRequirement(options: InspectionOptions): Promise<ResolvedRequirement> {
  const { profile, criteria } = options;
  if (criteria === undefined) {
    if (profile !== undefined && /\.(json|stp|step|p21)$/i.test(profile)) {
      throw new InputError('usage', `--profile takes a name. For a file, write --criteria ${profile}.`);
    }
    return resolveRequirement(profile ?? DEFAULT_PROFILE);
  }
  try {
    return resolveRequirement(await readRequirementFile(criteria, limitsOf(options)));
  } catch (error) {
    throw aboutFile(criteria, error);
  }
}

export function withWishes(requirement: ResolvedRequirement, wishes: Partial<ReportWishes>): ResolvedRequirement {
  return { ...requirement, report: { ...requirement.report, ...wishes } };
}
