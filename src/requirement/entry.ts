import { expected, isObject, readChoice, readObject, readText, type Fields } from './fields.js';
import { RequirementError, type Path } from './refusal.js';
import type { ResolvedEntry } from './requirement.js';
import { selectCriteria, type Selection } from './selection.js';
import { settingsOf, type Setting, type SettingValue } from './settings.js';
import { readRequests } from './wishes.js';

/** What one entry of a requirement says about one criterion. */
export interface Mention {
  readonly criterion: string;
  /** The name by which the entry reached it. */
  readonly through: Selection;
  readonly path: Path;
  readonly entry: ResolvedEntry | 'off';
}

const COMMON_KEYS = ['criterion', 'severity', 'requests'];

/** The settings that take a given value. If it suits none, the first that has its key says what is wrong with it. */
function receiversOf(key: string, value: unknown, settings: readonly Setting[]): Setting[] {
  const named = settings.filter((setting) => setting.key === key);
  const suited = named.filter((setting) => setting.suits(value));
  return suited.length > 0 ? suited : named;
}

function refuseUnknownKeys(fields: Fields, selection: Selection, settings: readonly Setting[], path: Path): void {
  const keys = [...new Set(settings.map(({ key }) => key))];
  if (fields.threshold !== undefined && !keys.includes('threshold')) {
    const problem = `${selection.name} is a logical test and has no threshold. Its settings are ${keys.join(', ')}.`;
    throw new RequirementError([...path, 'threshold'], problem);
  }
  readObject(fields, [...COMMON_KEYS, ...keys], path);
}

function readName(fields: Fields, path: Path): Selection {
  if (fields.criterion === undefined) {
    throw new RequirementError(path, 'the entry has no key "criterion", which names what to check.');
  }
  const namePath = [...path, 'criterion'];
  return selectCriteria(readText(fields.criterion, namePath), namePath);
}

/** Checks one entry, and spreads it over the criteria that it names, with every default filled in. */
export function readEntry(value: unknown, path: Path): Mention[] {
  const fields = typeof value === 'string' ? { criterion: value } : value;
  if (!isObject(fields)) throw expected('an entry such as { "criterion": "open_edge_loop" }', value, path);
  const through = readName(fields, path);
  const members = through.criteria.map((criterion) => ({ name: criterion.name, settings: settingsOf(criterion) }));
  const allSettings = members.flatMap(({ settings }) => settings);
  refuseUnknownKeys(fields, through, allSettings, path);

  const given = new Map<Setting, SettingValue>();
  for (const [key, written] of Object.entries(fields)) {
    if (written === undefined) continue;
    for (const setting of receiversOf(key, written, allSettings)) {
      given.set(setting, setting.read(written, [...path, key]));
    }
  }
  const { severity: writtenSeverity = 'error' } = fields;
  const severity = readChoice(writtenSeverity, ['error', 'warning', 'off'], [...path, 'severity']);
  const requests = fields.requests !== undefined && { requests: readRequests(fields.requests, [...path, 'requests']) };

  return members.map(({ name: criterion, settings }) => {
    if (severity === 'off') return { criterion, through, path, entry: 'off' };
    const values = settings
      .map((setting) => [setting.key, given.get(setting) ?? setting.default] as const)
      .filter(([, filled]) => filled !== undefined);
    return { criterion, through, path, entry: { criterion, severity, ...Object.fromEntries(values), ...requests } };
  });
}
