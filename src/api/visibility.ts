import type { ListQuery } from '../client/types.js';
import { firstIdAt } from '../jobs/records/ids.js';
import { INDEX } from '../jobs/records/indexes.js';
import type { InspectionRecord } from '../jobs/records/record.js';
import type { RecordStore } from '../jobs/records/record-store.js';
import { searchRecords } from '../jobs/records/search.js';
import type { Caller } from './access.js';
import { badRequest, Refusal } from './problem.js';

// Every route reaches inspections through these functions, which show a supplier only its own.

export function noSuchInspection(id: string): Refusal {
  return new Refusal(
    404,
    'not_found',
    `There is no inspection ${id}. It may have been deleted, or belong to another key.`,
  );
}

export async function visibleRecord(records: RecordStore, caller: Caller, id: string): Promise<InspectionRecord> {
  const record = await records.get(id);
  if (!record || (caller.role !== 'admin' && record.owner !== caller.name)) throw noSuchInspection(id);
  return record;
}

function idAt(moment: string | undefined): string | undefined {
  if (moment === undefined) return undefined;
  const time = Date.parse(moment);
  if (Number.isNaN(time)) throw badRequest(`"${moment}" is no time. Write it as 2026-03-01 or 2026-03-01T08:00:00Z.`);
  return firstIdAt(time);
}

/** Newest first. */
export function visibleRecords(
  records: RecordStore,
  caller: Caller,
  query: ListQuery,
): AsyncGenerator<InspectionRecord> {
  const { status, verdict, label = [], owner, since, until, cursor } = query;
  const indexes = label.map(INDEX.label);
  if (caller.role !== 'admin') indexes.push(INDEX.owner(caller.name ?? ''));
  if (owner !== undefined) indexes.push(INDEX.owner(owner));
  if (status !== undefined) indexes.push(INDEX.status(status));
  if (verdict !== undefined) indexes.push(INDEX.verdict(verdict));
  const [before] = [idAt(until), cursor].filter((id) => id !== undefined).sort();
  return searchRecords(records, indexes, { from: idAt(since), before });
}
