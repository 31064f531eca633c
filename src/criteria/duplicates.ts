import { BoxTree } from '../geometry/box-tree.js';
import type { Vec3 } from '../geometry/vector.js';
import type { Element } from '../model/part.js';
import type { Log } from './criterion.js';
import type { Value } from './measurement.js';

export const DEFINING_GEOMETRY_OPTION = {
  include_defining_geometry:
    'Also compare those that only define other geometry. Every real file then has very many pairs.',
} as const;

/** How to find the duplicates among elements that each stand at one point. */
export interface DuplicateSearch<Item> {
  readonly position: (item: Item) => Vec3;
  /** The same for two items at one position only if they are alike in every way. */
  readonly likeness?: (item: Item) => string;
  /** No duplicates are further apart. */
  readonly reach: number;
  /** The value of a pair that is a defect, else nothing. */
  readonly compare: (first: Item, second: Item) => Value | undefined;
}

/** Equal elements are compared once for all, so that their pairs are counted without each being formed. */
export function recordDuplicates<Item extends Element>(
  items: readonly Item[],
  search: DuplicateSearch<Item>,
  log: Log,
): void {
  const groups = groupsOfEquals(items, search, log);
  const record = pairRecorder(log);
  for (const group of groups) {
    const value = group.length > 1 ? search.compare(group[0], group[1]) : undefined;
    if (value !== undefined) record(group, group, value);
  }
  const tree = new BoxTree(groups.map(([item]) => search.position(item)).map(([x, y, z]) => [x, y, z, x, y, z]));
  tree.selfPairs(search.reach, (i, j) => {
    const [first, second] = [groups[Math.min(i, j)], groups[Math.max(i, j)]];
    const value = search.compare(first[0], second[0]);
    if (value !== undefined) record(first, second, value);
  });
}

function groupsOfEquals<Item extends Element>(
  items: readonly Item[],
  search: DuplicateSearch<Item>,
  log: Log,
): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    log.count(item);
    const key = log.attempt([item], () => `${search.position(item).join()} ${search.likeness?.(item) ?? ''}`);
    if (key !== undefined && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

type RecordPairs = (first: readonly Element[], second: readonly Element[], value: Value) => void;

/** Records the pairs within a group or between two. Those that no report has room for are only counted. */
function pairRecorder(log: Log): RecordPairs {
  const capacity = Math.max(1, log.capacity);
  let exactPairs = 0;
  return (first, second, value) => {
    const within = first === second;
    const count = within ? (first.length * (first.length - 1)) / 2 : first.length * second.length;
    // Exact duplicates are the worst there are, and come first.
    const room = Math.min(count, Math.max(0, capacity - exactPairs));
    let listed = 0;
    for (let i = 0; i < first.length && listed < room; i++) {
      for (let j = within ? i + 1 : 0; j < second.length && listed < room; j++, listed++) {
        log.record([first[i], second[j]], () => ({ value, defect: true }));
      }
    }
    if (within) exactPairs += listed;
    if (count > listed) log.countDefects(first[0], count - listed);
  };
}

export function ifWithin(value: number, limit: number): number | undefined {
  return value <= limit ? value : undefined;
}
