import { findCriterion } from '../criteria/catalogue.js';
import analysis from './profiles/analysis.json' with { type: 'json' };
import archive from './profiles/archive.json' with { type: 'json' };
import design from './profiles/design.json' with { type: 'json' };
import exchange from './profiles/exchange.json' with { type: 'json' };
import full from './profiles/full.json' with { type: 'json' };
import integrity from './profiles/integrity.json' with { type: 'json' };
import manufacturing from './profiles/manufacturing.json' with { type: 'json' };
import type { Requirement } from './requirement.js';
import { isClass } from './selection.js';

export const DEFAULT_PROFILE = 'exchange';

// TEMPORARY, until the catalogue is complete: a profile lists only the criteria that exist.
function onlyBuilt(profile: Requirement): Requirement {
  const criteria = profile.criteria
    ?.filter(({ criterion }) => isClass(criterion) || findCriterion(criterion))
    .map((entry) =>
      isClass(entry.criterion) && !findCriterion('wrongly_oriented_void')
        ? { criterion: entry.criterion, severity: entry.severity }
        : entry,
    );
  return { ...profile, criteria };
}

export const BUILT_IN_PROFILES: ReadonlyMap<string, Requirement> = new Map(
  [integrity, exchange, design, analysis, manufacturing, archive, full].map((profile) => [
    profile.name,
    onlyBuilt(profile as Requirement),
  ]),
);
