import { INDEX } from '../records/indexes.js';
import type { RecordStore } from '../records/record-store.js';
import { LAST_TURN, OUTPUT_TURN } from './queue.js';

/**
 * The turn of an owner's next inspection: one after its last that is waiting, or after the turn being served. Owners
 * thus alternate, so that one's batch does not hold up another's single model (start-time fair queueing). The count
 * starts afresh whenever the queue is empty.
 */
export async function nextTurn(records: RecordStore, owner: string | null): Promise<number> {
  const [ownLast, running, longestWaiting] = await Promise.all([
    records.page(INDEX.backlog(owner), { limit: 1 }),
    records.page(INDEX.status('running'), { limit: 1 }),
    records.page(INDEX.status('queued'), { limit: 1, oldestFirst: true }),
  ]);
  const served = (running.at(0) ?? longestWaiting.at(0))?.turn ?? OUTPUT_TURN;
  return Math.min(LAST_TURN, Math.max(served, ownLast.at(0)?.turn ?? OUTPUT_TURN) + 1);
}
