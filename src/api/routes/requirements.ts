import type { Criterion, ProfileSummary } from '../../client/types.js';
import { CRITERIA } from '../../criteria/catalogue.js';
import { UNITS, type CriterionDescription, type ThresholdDescription } from '../../criteria/description.js';
import { STORED_FORMAT } from '../../jobs/records/stored-format.js';
import { formatPart59Requirement } from '../../report/part59/requirement.js';
import { parseRequirement } from '../../requirement/parse.js';
import { BUILT_IN_PROFILES, DEFAULT_PROFILE } from '../../requirement/profiles.js';
import type { Requirement } from '../../requirement/requirement.js';
import type { ApiContext, Handlers } from '../handlers.js';
import { negotiate } from '../negotiation.js';
import { Refusal } from '../problem.js';
import { profileShelf, resolveAmong, type StoredProfiles } from '../profiles.js';
import { readText } from '../upload.js';

type Ids = 'listCriteria' | 'listProfiles' | 'getProfile' | 'putProfile' | 'deleteProfile';

const PART59 = { name: 'part59', mediaType: 'model/step' };
const PROFILE_FORMATS = [{ name: 'json', mediaType: 'application/json' }, PART59];

function thresholdView(threshold: ThresholdDescription | undefined): Criterion['threshold'] {
  return threshold && { ...threshold, unit: UNITS[threshold.quantity] };
}

function criterionView({ threshold, threshold2, ...rest }: CriterionDescription): Criterion {
  const { name, clause, parent, codes, summary, remedy, measures, decisions, attributes, options, accuracy } = rest;
  const wording = { summary, remedy, measures, decisions: decisions && [...decisions] };
  const thresholds = { threshold: thresholdView(threshold), threshold_2: thresholdView(threshold2) };
  return { name, clause, parent, codes: [...codes], ...wording, ...thresholds, attributes, options, accuracy };
}

function profileSummary(name: string, { description }: Requirement): ProfileSummary {
  return { name, description, built_in: BUILT_IN_PROFILES.has(name), default: name === DEFAULT_PROFILE };
}

function refuseIfBuiltIn(name: string): void {
  if (!BUILT_IN_PROFILES.has(name)) return;
  throw new Refusal(409, 'built_in', `"${name}" is built in, and cannot be changed. Store a profile that extends it.`);
}

function noSuchProfile(name: string): Refusal {
  return new Refusal(404, 'not_found', `There is no profile "${name}". GET /v1/profiles lists them.`);
}

/** A change to one profile must leave those that extend it usable. */
function refuseIfAnyBreaks(profiles: StoredProfiles): void {
  for (const name of profiles.keys()) {
    try {
      resolveAmong(profiles, name);
    } catch (error) {
      throw new Refusal(409, 'profile_in_use', `That would break the profile "${name}": ${(error as Error).message}`);
    }
  }
}

export function requirementHandlers({ records }: ApiContext): Pick<Handlers, Ids> {
  const shelf = profileShelf(records);
  return {
    listCriteria: () => ({ items: CRITERIA.map(criterionView) }),

    async listProfiles() {
      const builtIn = [...BUILT_IN_PROFILES].map(([name, profile]) => profileSummary(name, profile));
      const stored = [...(await shelf.all())].map(([name, { requirement }]) => profileSummary(name, requirement));
      return { items: [...builtIn, ...stored.sort((a, b) => a.name.localeCompare(b.name))] };
    },

    async getProfile({ params: { name }, query, headers }, reply) {
      const stored = await shelf.all();
      if (!stored.has(name) && !BUILT_IN_PROFILES.has(name)) throw noSuchProfile(name);
      const resolved = resolveAmong(stored, name);
      const format = query.format ?? negotiate(headers.accept, PROFILE_FORMATS)?.name;
      reply.header('vary', 'accept');
      return format === PART59.name ? reply.type(PART59.mediaType).send(formatPart59Requirement(resolved)) : resolved;
    },

    async putProfile({ params: { name }, raw }, reply) {
      refuseIfBuiltIn(name);
      const requirement = { ...parseRequirement(await readText(raw, 'The profile')), name };
      const profile = { format: STORED_FORMAT, requirement } as const;
      const stored = await shelf.all();
      const isNew = !stored.has(name);
      const resolved = resolveAmong(stored.set(name, profile), name);
      refuseIfAnyBreaks(stored);
      await shelf.put(name, profile);
      return reply.code(isNew ? 201 : 200).send(resolved);
    },

    async deleteProfile({ params: { name } }, reply) {
      refuseIfBuiltIn(name);
      const stored = await shelf.all();
      if (!stored.delete(name)) throw noSuchProfile(name);
      refuseIfAnyBreaks(stored);
      await shelf.remove(name);
      return reply.code(204).send();
    },
  };
}
