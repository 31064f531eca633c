import type { AccuracyQuantity } from '../criteria/description.js';
import { readAccuracy } from './amount.js';
import { readEntryList, type EntryList } from './entry-list.js';
import { expected, isObject, readObject, readText } from './fields.js';
import { RequirementError } from './refusal.js';
import type { ReportWishes, ResolvedRequirement } from './requirement.js';
import { readWishes } from './wishes.js';

/** What a requirement says by itself, before the profile that it extends is looked up. */
export interface ValidRequirement {
  readonly name: string | undefined;
  readonly description: string | undefined;
  readonly extends: string | undefined;
  readonly accuracy: ResolvedRequirement['accuracy'];
  readonly report: Partial<ReportWishes>;
  readonly criteria: EntryList;
}

export const ACCURACY_QUANTITIES: readonly AccuracyQuantity[] = ['length', 'angle', 'area', 'volume', 'ratio'];

const KEYS = ['format', 'name', 'description', 'extends', 'accuracy', 'report', 'criteria'];

function readGeneralAccuracy(value: unknown): ResolvedRequirement['accuracy'] {
  const fields = readObject(value, ACCURACY_QUANTITIES, ['accuracy']);
  const stated = ACCURACY_QUANTITIES.filter((quantity) => fields[quantity] !== undefined);
  return Object.fromEntries(stated.map((key) => [key, readAccuracy(fields[key], key, ['accuracy', key])]));
}

/** Refuses whatever is wrong with a requirement in itself, naming the place. */
export function validateRequirement(value: unknown): ValidRequirement {
  if (!isObject(value)) throw expected('a requirement such as { "criteria": [ … ] }', value, []);
  const fields = readObject(value, KEYS, []);
  const { format = 1, accuracy = {}, report = {}, criteria = [] } = fields;
  if (format !== 1) throw expected('1, the only format that this version reads', format, ['format']);
  if (fields.criteria === undefined && fields.extends === undefined) {
    throw new RequirementError([], 'a requirement needs "criteria", "extends" or both.');
  }
  const text = (key: string): string | undefined =>
    fields[key] === undefined ? undefined : readText(fields[key], [key]);
  return {
    name: text('name'),
    description: text('description'),
    extends: text('extends'),
    accuracy: readGeneralAccuracy(accuracy),
    report: readWishes(report, ['report']),
    criteria: readEntryList(criteria, ['criteria']),
  };
}
