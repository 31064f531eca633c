import { hasEnded, type Inspection, type InspectionPage } from '../../client/types.js';
import { hashOf } from '../../jobs/accept.js';
import { publicView } from '../../jobs/records/record.js';
import { cancelled } from '../../jobs/records/tasks.js';
import { updateRecord } from '../../jobs/records/update.js';
import { removeInspection } from '../../jobs/removal.js';
import { statisticsOf } from '../../jobs/statistics.js';
import type { ApiContext, Handlers } from '../handlers.js';
import { Refusal } from '../problem.js';
import { noSuchInspection, visibleRecord, visibleRecords } from '../visibility.js';
import { waitFor } from '../waiting.js';

type Ids = 'getInspection' | 'listInspections' | 'cancelInspection' | 'deleteInspection' | 'getStatistics';

export function inspectionHandlers(context: ApiContext): Pick<Handlers, Ids> {
  const { records } = context;
  return {
    async getInspection({ caller, params, query, headers }, reply) {
      const record = await visibleRecord(records, caller, params.id);
      const inspection = publicView(await waitFor(context, reply, record, hasEnded, query.wait));
      const tag = `"${hashOf(inspection).slice(0, 32)}"`;
      reply.header('etag', tag).header('cache-control', 'private, no-cache');
      return headers['if-none-match']?.includes(tag) ? reply.code(304).send() : inspection;
    },

    async listInspections({ caller, query }): Promise<InspectionPage> {
      const items: Inspection[] = [];
      for await (const record of visibleRecords(records, caller, query)) {
        if (items.length === query.limit) return { items, next_cursor: items[items.length - 1].id };
        items.push(publicView(record));
      }
      return { items, next_cursor: null };
    },

    async cancelInspection({ caller, params }) {
      const { id } = await visibleRecord(records, caller, params.id);
      const record = await updateRecord(records, id, (latest) => (hasEnded(latest) ? undefined : cancelled(latest)));
      if (!record) throw noSuchInspection(id);
      if (record.status === 'cancelled') return publicView(record);
      throw new Refusal(409, 'already_ended', `The inspection has already ${record.status}. To remove it, use DELETE.`);
    },

    async deleteInspection({ caller, params }, reply) {
      await removeInspection(context, (await visibleRecord(records, caller, params.id)).id);
      return reply.code(204).send();
    },

    getStatistics: ({ caller, query }) => statisticsOf(visibleRecords(records, caller, query), query),
  };
}
