import { readAccuracy } from './accuracy.js';
import { readEntryList, type EntryList } from './entry-list.js';
import { expected, isObject, readObject, readText } from './fields.js';
import { RequirementError } from './refusal.js';
import type { Accuracy, ReportWishes } from './requirement.js';
import { readWishes } from './wishes.js';

/** What a requirement says by itself, before the profile that it extends is looked up. */
export interface ValidRequirement {
  readonly name: string | undefined;
  readonly description: string | undefined;
  readonly extends: string | undefined;
  readonly accuracy: Accuracy;
  readonly report: Partial<ReportWishes>;
  readonly criteria: EntryList;
}

const KEYS = ['format', 'name', 'description', 'extends', 'accuracy', 'report', 'criteria'];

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
    accuracy: readAccuracy(accuracy, ['accuracy']),
    report: readWishes(report, ['report']),
    criteria: readEntryList(criteria, ['criteria']),
  };
}
