import { CRITERION_CLASSES, lineageOf } from '../criteria/classes.js';
import { readEntry, type Mention } from './entry.js';
import { expected } from './fields.js';
import { RequirementError, type Path } from './refusal.js';
import type { ResolvedEntry } from './requirement.js';
import { isClass } from './selection.js';

/** The entries that a list asks for, and every criterion that it speaks of, those that it switches off included. */
export interface EntryList {
  readonly entries: readonly ResolvedEntry[];
  readonly mentioned: ReadonlySet<string>;
}

/** Far above any real requirement; each entry costs a pass over the model. */
const MOST_ENTRIES = 1000;

const BELOW_EVERY_CLASS = Object.keys(CRITERION_CLASSES).length;

/** A criterion's own name is narrower than a code, a code than a class, and a class than the one above it. */
function narrowness({ through }: Mention): number {
  if (isClass(through.name)) return lineageOf(through.name).length;
  return BELOW_EVERY_CLASS + (through.kind === 'criterion' ? 1 : 0);
}

/** A narrower name makes an exception to a class, and to or by "off". Otherwise both entries stand. */
function givesWay(mention: Mention, other: Mention): boolean {
  if (narrowness(other) <= narrowness(mention)) return false;
  return mention.through.kind === 'class' || mention.entry === 'off' || other.entry === 'off';
}

function standing(mentions: readonly Mention[]): Mention[] {
  const kept = mentions.filter((mention) => !mentions.some((other) => givesWay(mention, other)));
  const off = kept.find(({ entry }) => entry === 'off');
  if (off && kept.some(({ entry }) => entry !== 'off')) {
    const problem = `${off.criterion} is switched off here and asked for by another entry. Remove one of the two.`;
    throw new RequirementError(off.path, problem);
  }
  return kept;
}

export function readEntryList(value: unknown, path: Path): EntryList {
  if (!Array.isArray(value)) throw expected('a list of entries in [ ]', value, path);
  if (value.length > MOST_ENTRIES) throw new RequirementError(path, `there are more than ${MOST_ENTRIES} entries.`);
  const mentions = Array.from(value, (entry, index) => readEntry(entry, [...path, index])).flat();
  const mentioned = new Set(mentions.map(({ criterion }) => criterion));
  const kept = new Set([...mentioned].flatMap((name) => standing(mentions.filter((each) => each.criterion === name))));

  const distinct = new Map<string, ResolvedEntry>();
  for (const mention of mentions) {
    if (kept.has(mention) && mention.entry !== 'off') distinct.set(JSON.stringify(mention.entry), mention.entry);
  }
  if (distinct.size > MOST_ENTRIES) throw new RequirementError(path, `these make more than ${MOST_ENTRIES} entries.`);
  return { entries: [...distinct.values()], mentioned };
}
