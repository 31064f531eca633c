import { join } from 'node:path';
import { hasEnded } from '../../client/types.js';
import { acceptSubmission, findByIdempotencyKey, hashOf } from '../../jobs/accept.js';
import { INDEX } from '../../jobs/records/indexes.js';
import { publicView, type InspectionRecord } from '../../jobs/records/record.js';
import type { ApiContext, Handlers, RequestOf } from '../handlers.js';
import { Refusal } from '../problem.js';
import { limitFor } from '../settings.js';
import { contentHashOf, submissionOf } from '../submission.js';
import { receiveUpload } from '../upload.js';
import { waitFor } from '../waiting.js';

const QUEUE_FULL_RETRY_SECONDS = 5;

function queueFull(maxQueued: number | undefined): Refusal {
  const detail = `The limit is ${maxQueued} inspections queued or running at once. Send this one when some have ended.`;
  return new Refusal(429, 'queue_full', detail, QUEUE_FULL_RETRY_SECONDS);
}

async function accept(context: ApiContext, request: RequestOf<'createInspection'>): Promise<InspectionRecord> {
  const { records, scratch, settings } = context;
  const { caller, headers } = request;
  const key = headers['idempotency-key'] === undefined ? undefined : hashOf(caller.name, headers['idempotency-key']);
  const maxQueued = limitFor(caller.name, 'maxQueued', settings);
  // Asked before the body is read, so that a full queue or a store that is down costs no upload.
  const [earlier, backlog] = await Promise.all([
    findByIdempotencyKey(records, key),
    records.count(INDEX.backlog(caller.name)),
  ]);
  if (!earlier && backlog >= (maxQueued ?? Infinity)) throw queueFull(maxQueued);

  return scratch.withFolder(async (folder) => {
    const modelPath = join(folder, 'model');
    const upload = await receiveUpload(request, modelPath, settings.maxUploadBytes);
    const idempotency = key === undefined ? null : { key, content: contentHashOf(upload) };
    let record = await findByIdempotencyKey(records, key);
    if (!record) {
      const submission = await submissionOf(context, caller, upload);
      record = await acceptSubmission(context, { ...submission, modelPath, idempotency }, maxQueued);
    }
    if (!record) throw queueFull(maxQueued);
    if (record.idempotency?.content !== idempotency?.content) {
      const detail = `This Idempotency-Key belongs to inspection ${record.id}, which had other content. Use a new key.`;
      throw new Refusal(422, 'idempotency_key_reused', detail);
    }
    return record;
  });
}

export function submitHandlers(context: ApiContext): Pick<Handlers, 'createInspection'> {
  return {
    async createInspection(request, reply) {
      const { wait } = request.query;
      const accepted = await accept(context, request);
      request.log.info({ inspection: accepted.id, owner: accepted.owner, bytes: accepted.model.bytes }, 'accepted');
      const record = await waitFor(context, reply, accepted, hasEnded, wait);
      reply.code(wait !== undefined && hasEnded(record) ? 200 : 202).header('location', `/v1/inspections/${record.id}`);
      return publicView(record);
    },
  };
}
