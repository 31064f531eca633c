import type { FastifyReply } from 'fastify';
import { awaitRecord } from '../jobs/records/follow.js';
import type { InspectionRecord } from '../jobs/records/record.js';
import { Unavailable } from '../jobs/store-errors.js';
import type { ApiContext } from './handlers.js';
import { noSuchInspection } from './visibility.js';

/** Fires when the client leaves, the server shuts down or the time is up. */
export function patienceOf({ closing }: ApiContext, reply: FastifyReply, seconds?: number): AbortSignal {
  const patience = new AbortController();
  const timer = seconds === undefined ? undefined : setTimeout(end, seconds * 1000);
  function end(): void {
    clearTimeout(timer);
    closing.removeEventListener('abort', end);
    patience.abort();
  }
  closing.addEventListener('abort', end);
  reply.raw.once('close', end);
  if (closing.aborted || reply.raw.destroyed) end();
  return patience.signal;
}

/** The record once it meets the condition, or as last known when the wait ends. */
export async function waitFor(
  context: ApiContext,
  reply: FastifyReply,
  record: InspectionRecord,
  condition: (record: InspectionRecord) => boolean,
  seconds: number | undefined,
): Promise<InspectionRecord> {
  if (!seconds || condition(record)) return record;
  const patience = patienceOf(context, reply, seconds);
  const latest = await awaitRecord(context.records, record.id, condition, patience).catch((error: unknown) => {
    // An upload that is safely stored must be answered with its id, whatever happens next.
    if (error instanceof Unavailable) return record;
    throw error;
  });
  if (!latest) throw noSuchInspection(record.id);
  return latest;
}
