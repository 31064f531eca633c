import { readFile } from 'node:fs/promises';
import { InputError } from '../errors.js';
import { BUILT_IN_PROFILES, DEFAULT_PROFILE } from '../requirement/profiles.js';
import type { ReportWishes, Requirement, ResolvedRequirement } from '../requirement/requirement.js';
import { resolveRequirement } from '../requirement/resolve.js';
import { aboutFile } from './exit-status.js';
import type { InspectionOptions } from './options.js';

export async function readRequirementFile(path: string): Promise<Requirement> {
  const { parseRequirement } = await import('../requirement/parse.js');
  const bytes = await readFile(path).catch((error: unknown) => {
    if (!BUILT_IN_PROFILES.has(path)) throw error;
    throw new InputError('usage', `there is no such file. For the profile, write --profile ${path}.`);
  });
  return parseRequirement(bytes);
}

/** The requirement that `--profile` or `--criteria` names. */
export async function chosenRequirement({ profile, criteria }: InspectionOptions): Promise<ResolvedRequirement> {
  if (criteria === undefined) {
    if (profile !== undefined && /\.(json|stp|step|p21)$/i.test(profile)) {
      throw new InputError('usage', `--profile takes a name. For a file, write --criteria ${profile}.`);
    }
    return resolveRequirement(profile ?? DEFAULT_PROFILE);
  }
  try {
    return resolveRequirement(await readRequirementFile(criteria));
  } catch (error) {
    throw aboutFile(criteria, error);
  }
}

export function withWishes(requirement: ResolvedRequirement, wishes: Partial<ReportWishes>): ResolvedRequirement {
  return { ...requirement, report: { ...requirement.report, ...wishes } };
}
