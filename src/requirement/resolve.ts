import type { EntryList } from './entry-list.js';
import { BUILT_IN_PROFILES } from './profiles.js';
import { quote, RequirementError, suggestion, type Path } from './refusal.js';
import type { Requirement, ResolvedEntry, ResolvedRequirement } from './requirement.js';
import { validateRequirement } from './validate.js';
import { DEFAULT_WISHES } from './wishes.js';

type FindProfile = (name: string) => Requirement | undefined;

/** The profile's entries in their order, each criterion that the list mentions replaced in place; then the new ones. */
function overlay(inherited: readonly ResolvedEntry[], { entries, mentioned }: EntryList): ResolvedEntry[] {
  const inPlace = inherited.flatMap((entry) =>
    mentioned.has(entry.criterion) ? entries.filter(({ criterion }) => criterion === entry.criterion) : [entry],
  );
  return [...new Set([...inPlace, ...entries])];
}

function resolveProfile(name: string, path: Path, find: FindProfile, chain: readonly string[]): ResolvedRequirement {
  if (chain.includes(name)) {
    const circle = [...chain, name].map(quote).join(' extends ');
    throw new RequirementError(path, `the profiles extend each other in a circle: ${circle}.`);
  }
  const profile = BUILT_IN_PROFILES.get(name.trim().toLowerCase()) ?? find(name);
  if (!profile) {
    const known = [...BUILT_IN_PROFILES.keys()];
    const advice = `${suggestion(name, known)} The built-in profiles are ${known.join(', ')}.`;
    throw new RequirementError(path, `unknown profile ${quote(name)}. ${advice}`);
  }
  return resolve({ name, ...profile }, find, [...chain, name]);
}

function resolve(requirement: unknown, find: FindProfile, chain: readonly string[]): ResolvedRequirement {
  const own = validateRequirement(requirement);
  const base = own.extends === undefined ? undefined : resolveProfile(own.extends, ['extends'], find, chain);
  const criteria = overlay(base?.criteria ?? [], own.criteria);
  if (criteria.length === 0) {
    throw new RequirementError(['criteria'], 'no criterion is left to check, so every model would pass.');
  }
  const accuracy = { ...base?.accuracy, ...own.accuracy };
  return {
    format: 1,
    ...(own.name !== undefined && { name: own.name }),
    ...(own.description !== undefined && { description: own.description }),
    ...(Object.keys(accuracy).length > 0 && { accuracy }),
    report: { ...DEFAULT_WISHES, ...base?.report, ...own.report },
    criteria,
  };
}

/**
 * Turns a requirement, or the name of a profile, into the list of criteria to run with every setting filled in.
 * `findProfile` supplies profiles beyond the built-in ones. Throws an `InputError` that names the place of any fault.
 */
export function resolveRequirement(
  requirement: unknown,
  findProfile: FindProfile = () => undefined,
): ResolvedRequirement {
  if (typeof requirement === 'string') return resolveProfile(requirement, [], findProfile, []);
  return resolve(requirement, findProfile, []);
}
