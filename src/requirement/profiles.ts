import analysis from './profiles/analysis.json' with { type: 'json' };
import archive from './profiles/archive.json' with { type: 'json' };
import design from './profiles/design.json' with { type: 'json' };
import exchange from './profiles/exchange.json' with { type: 'json' };
import full from './profiles/full.json' with { type: 'json' };
import integrity from './profiles/integrity.json' with { type: 'json' };
import manufacturing from './profiles/manufacturing.json' with { type: 'json' };
import type { Requirement } from './requirement.js';

export const DEFAULT_PROFILE = 'exchange';

export const BUILT_IN_PROFILES: ReadonlyMap<string, Requirement> = new Map(
  [integrity, exchange, design, analysis, manufacturing, archive, full].map((profile) => [
    profile.name,
    profile as Requirement,
  ]),
);
