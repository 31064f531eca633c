import type { RecordStore, Shelf } from '../jobs/records/record-store.js';
import type { Stored } from '../jobs/records/stored-format.js';
import type { Requirement, ResolvedRequirement } from '../requirement/requirement.js';
import { resolveRequirement } from '../requirement/resolve.js';

/** Kept as it was written, so that it follows changes to the profile that it extends. */
export interface StoredProfile extends Stored {
  readonly requirement: Requirement;
}

export type StoredProfiles = ReadonlyMap<string, StoredProfile>;

export function profileShelf(records: RecordStore): Shelf<StoredProfile> {
  return records.shelf('profiles');
}

/** Resolves a requirement, or the name of a profile, where these profiles stand beside the built-in ones. */
export function resolveAmong(stored: StoredProfiles, requirement: Requirement | string): ResolvedRequirement {
  return resolveRequirement(requirement, (name) => stored.get(name.trim().toLowerCase())?.requirement);
}
