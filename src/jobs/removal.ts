import type { Backend } from './backend.js';
import { firstIdAt } from './records/ids.js';
import type { Shelf } from './records/record-store.js';
import { searchRecords } from './records/search.js';
import { STORED_FORMAT, type Stored } from './records/stored-format.js';
import { removeRecord } from './records/update.js';
import { isDiskFull } from './store-errors.js';

/** Longer than it takes to store any upload. */
const LOOSE_FOR_MS = 30 * 60_000;
const DAY_MS = 86_400_000;

interface LooseFiles extends Stored {
  readonly since: number;
}

function looseFiles({ records }: Backend): Shelf<LooseFiles> {
  return records.shelf('loose-files');
}

/**
 * Runs work during which an inspection's files have no record: storing them, or removing them. If the process dies
 * meanwhile, a note leads `sweepLooseFiles` to them. No other files are ever swept, so a server that is pointed at an
 * empty Redis by mistake destroys nothing.
 */
export async function withLooseFiles<Result>(
  backend: Backend,
  id: string,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    await looseFiles(backend).put(id, { format: STORED_FORMAT, since: Date.now() });
  } catch (error) {
    // Deleting is how a full disk is mended, so it must work without the note.
    if (!isDiskFull(error)) throw error;
  }
  const result = await work();
  await looseFiles(backend)
    .remove(id)
    .catch(() => undefined);
  return result;
}

export async function sweepLooseFiles(backend: Backend, now: number = Date.now()): Promise<void> {
  for (const [id, { since }] of await looseFiles(backend).all()) {
    if (now - since < LOOSE_FOR_MS) continue;
    if (!(await backend.records.get(id))) await backend.files.remove(id);
    await looseFiles(backend).remove(id);
  }
}

/** A worker that has the inspection in hand sees its record go, and stops. */
export function removeInspection(backend: Backend, id: string): Promise<void> {
  return withLooseFiles(backend, id, async () => {
    await removeRecord(backend.records, id);
    await backend.files.remove(id);
  });
}

/** Removes the inspections that ended more than so many days ago. */
export async function removeExpired(backend: Backend, days: number, signal: AbortSignal): Promise<void> {
  const cutOff = Date.now() - days * DAY_MS;
  for await (const { id, finished_at } of searchRecords(backend.records, [], { before: firstIdAt(cutOff) })) {
    if (signal.aborted) return;
    if (finished_at !== null && Date.parse(finished_at) < cutOff) await removeInspection(backend, id);
  }
}
