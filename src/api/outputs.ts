import { json } from 'node:stream/consumers';
import type { FastifyReply } from 'fastify';
import type { Report } from '../inspection/report.js';
import { enqueue } from '../jobs/accept.js';
import { FILE_OF_TASK, type StoredFile } from '../jobs/files/file-store.js';
import type { InspectionRecord, Output, Task } from '../jobs/records/record.js';
import { isWanted, requested } from '../jobs/records/tasks.js';
import { updateRecord } from '../jobs/records/update.js';
import type { Caller } from './access.js';
import type { ApiContext } from './handlers.js';
import { Refusal } from './problem.js';
import { noSuchInspection, visibleRecord } from './visibility.js';
import { waitFor } from './waiting.js';

/** Below the minute after which proxies give up. The job goes on, and the next request joins it. */
const OUTPUT_WAIT_SECONDS = 50;

export async function completedRecord({ records }: ApiContext, caller: Caller, id: string): Promise<InspectionRecord> {
  const record = await visibleRecord(records, caller, id);
  const { status, error } = record;
  if (status === 'completed') return record;
  const details = {
    queued: `is still queued. Wait for it with GET /v1/inspections/${id}?wait=60.`,
    running: `is still running. Wait for it with GET /v1/inspections/${id}?wait=60.`,
    cancelled: 'was cancelled, and has no results. Upload the model again.',
    failed: `failed, and has no results: ${error?.detail}`,
  };
  throw new Refusal(409, 'not_completed', `Inspection ${id} ${details[status]}`);
}

export async function openResult({ files }: ApiContext, id: string, task: Task): Promise<StoredFile> {
  const file = await files.open(id, FILE_OF_TASK[task]);
  if (file) return file;
  throw new Refusal(
    404,
    'not_found',
    `The files of inspection ${id} are not in the server's store. Tell its operator.`,
  );
}

/** The report, unless it is larger than this process should parse while other requests wait. */
export async function loadReport(context: ApiContext, id: string, maxBytes: number): Promise<Report | undefined> {
  const { bytes, stream } = await openResult(context, id, 'inspection');
  if (bytes <= maxBytes) return (await json(stream)) as Report;
  stream.destroy();
  return undefined;
}

/** Has a worker make the output unless it is there, and waits for that. One that failed before is tried again. */
export async function obtainOutput(
  context: ApiContext,
  reply: FastifyReply,
  id: string,
  output: Output,
): Promise<StoredFile & { readonly zipped: boolean }> {
  const record = await updateRecord(context.records, id, (latest) =>
    (latest.outputs[output]?.status ?? 'failed') === 'failed' ? requested(latest, output) : undefined,
  );
  if (!record) throw noSuchInspection(id);
  if (isWanted(record, output)) await enqueue(context, record);
  const isSettled = (latest: InspectionRecord): boolean => !isWanted(latest, output);
  const state = (await waitFor(context, reply, record, isSettled, OUTPUT_WAIT_SECONDS)).outputs[output];
  if (state?.status === 'ready') return { ...(await openResult(context, id, output)), zipped: state.zipped };
  if (state?.status === 'failed') throw new Refusal(422, state.error.code, state.error.detail);
  throw new Refusal(
    503,
    'not_ready',
    `No worker has finished the ${output} output yet. It stays queued: ask again.`,
    1,
  );
}
