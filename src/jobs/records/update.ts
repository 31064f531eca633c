import type { InspectionRecord } from './record.js';
import type { RecordStore } from './record-store.js';

/**
 * Applies `change` to the latest record, again if another write comes between, and returns the record as it then
 * stands. A `change` that returns undefined leaves it alone.
 */
export async function updateRecord(
  records: RecordStore,
  id: string,
  change: (record: InspectionRecord) => InspectionRecord | undefined,
): Promise<InspectionRecord | undefined> {
  for (;;) {
    const before = await records.get(id);
    const changed = before && change(before);
    if (!before || !changed) return before;
    const after = { ...changed, revision: before.revision + 1 };
    if (await records.write({ id, before, after })) return after;
  }
}

export async function removeRecord(records: RecordStore, id: string): Promise<void> {
  for (;;) {
    const before = await records.get(id);
    if (!before || (await records.write({ id, before }))) return;
  }
}
