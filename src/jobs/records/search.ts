import { setImmediate as nextTurn } from 'node:timers/promises';
import { INDEX, indexesOf } from './indexes.js';
import type { InspectionRecord } from './record.js';
import type { PageRange, RecordStore } from './record-store.js';

/** Few enough to handle in a millisecond or two, so that a long search does not hold other requests up. */
const PAGE_SIZE = 200;

/** The records that are in all of the indexes, newest first. It reads through the smallest of them. */
export async function* searchRecords(
  records: RecordStore,
  indexes: readonly string[],
  range: Pick<PageRange, 'from' | 'before'> = {},
): AsyncGenerator<InspectionRecord> {
  const sizes = await Promise.all(indexes.map((index) => records.count(index)));
  const smallest = indexes[sizes.indexOf(Math.min(...sizes))] ?? INDEX.all;
  const matches = (record: InspectionRecord): boolean => {
    const own = indexesOf(record);
    return indexes.every((index) => own.includes(index));
  };
  let { before } = range;
  for (;;) {
    const page = await records.page(smallest, { from: range.from, before, limit: PAGE_SIZE });
    yield* indexes.length > 1 ? page.filter(matches) : page;
    if (page.length < PAGE_SIZE) return;
    before = page[PAGE_SIZE - 1].id;
    await nextTurn();
  }
}
