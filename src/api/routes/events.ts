import { Readable } from 'node:stream';
import { hasEnded } from '../../client/types.js';
import { followRecord } from '../../jobs/records/follow.js';
import { publicView, type InspectionRecord } from '../../jobs/records/record.js';
import { Unavailable } from '../../jobs/store-errors.js';
import type { ApiContext, Handlers } from '../handlers.js';
import { visibleRecord } from '../visibility.js';
import { patienceOf } from '../waiting.js';

/** Proxies close a connection that is silent for about a minute. */
const KEEP_ALIVE_MS = 15_000;
/** A client reconnects, and its key is then checked again. */
const LONGEST_STREAM_SECONDS = 600;

async function* eventsOf(states: AsyncIterable<InspectionRecord | undefined>): AsyncGenerator<string> {
  let last = { data: '', at: 0 };
  try {
    for await (const record of states) {
      if (!record) return;
      const data = JSON.stringify(publicView(record));
      if (data === last.data && Date.now() - last.at < KEEP_ALIVE_MS) continue;
      yield data === last.data ? ': waiting\n\n' : `event: ${hasEnded(record) ? 'end' : 'progress'}\ndata: ${data}\n\n`;
      if (hasEnded(record)) return;
      last = { data, at: Date.now() };
    }
  } catch (error) {
    // The stream just ends, and the client learns more when it reconnects.
    if (!(error instanceof Unavailable)) throw error;
  }
}

export function eventHandlers(context: ApiContext): Pick<Handlers, 'followInspection'> {
  return {
    async followInspection({ caller, params }, reply) {
      const { id } = await visibleRecord(context.records, caller, params.id);
      const states = followRecord(context.records, id, patienceOf(context, reply, LONGEST_STREAM_SECONDS));
      return reply
        .type('text/event-stream')
        .header('x-accel-buffering', 'no')
        .send(Readable.from(eventsOf(states)));
    },
  };
}
