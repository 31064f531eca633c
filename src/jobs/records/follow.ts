import type { InspectionRecord } from './record.js';
import type { RecordStore } from './record-store.js';

/** Notice of a write can be lost with a connection, so the record is also read this often. */
const REREAD_MS = 1000;

/** Yields a record now, after each write and once a second, until the signal. It is undefined once removed. */
export async function* followRecord(
  records: RecordStore,
  id: string,
  signal: AbortSignal,
): AsyncGenerator<InspectionRecord | undefined> {
  let wake = (): void => undefined;
  const wakeNow = (): void => wake();
  const unwatch = records.watch((change) => change.id === id && wake());
  const timer = setInterval(wakeNow, REREAD_MS);
  signal.addEventListener('abort', wakeNow);
  try {
    for (;;) {
      const woken = new Promise<void>((resolve) => (wake = resolve));
      yield await records.get(id);
      if (!signal.aborted) await woken;
      if (signal.aborted) return;
    }
  } finally {
    unwatch();
    clearInterval(timer);
    signal.removeEventListener('abort', wakeNow);
  }
}

/** The record once it meets the condition, or as it stands at the signal. */
export async function awaitRecord(
  records: RecordStore,
  id: string,
  condition: (record: InspectionRecord) => boolean,
  signal: AbortSignal,
): Promise<InspectionRecord | undefined> {
  let latest;
  for await (latest of followRecord(records, id, signal)) if (!latest || condition(latest)) break;
  return latest;
}
