import { createHash } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Inspection, Labels, MaxDefects } from '../client/types.js';
import type { ResolvedRequirement } from '../requirement/requirement.js';
import type { Backend } from './backend.js';
import { jobsOf } from './queue/queue.js';
import { nextTurn } from './queue/turns.js';
import { newId } from './records/ids.js';
import { INDEX } from './records/indexes.js';
import type { InspectionRecord } from './records/record.js';
import type { RecordStore } from './records/record-store.js';
import { STORED_FORMAT } from './records/stored-format.js';
import { withLooseFiles } from './removal.js';
import { Unavailable } from './store-errors.js';

/** An upload that has passed every check. */
export interface Submission {
  readonly owner: string | null;
  readonly model: Inspection['model'];
  /** In a scratch folder. */
  readonly modelPath: string;
  /** Undefined if the model is to be checked against its own declaration. */
  readonly requirement: ResolvedRequirement | undefined;
  readonly maxDefects: MaxDefects | null;
  readonly labels: Labels;
  readonly callbackUrl: string | undefined;
  readonly idempotency: InspectionRecord['idempotency'];
}

export function hashOf(...values: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(values)).digest('hex');
}

export async function findByIdempotencyKey(records: RecordStore, key?: string): Promise<InspectionRecord | undefined> {
  return key === undefined ? undefined : (await records.page(INDEX.idempotency(key), { limit: 1 })).at(0);
}

function newRecord(submission: Submission, turn: number): InspectionRecord {
  const { owner, model, requirement, labels, callbackUrl: url, idempotency } = submission;
  const now = new Date();
  return {
    format: STORED_FORMAT,
    revision: 1,
    id: newId(now.getTime()),
    status: 'queued',
    progress: { stage: 'queued', fraction: 0 },
    verdict: null,
    summary: null,
    error: null,
    labels,
    model,
    requirement_name: requirement?.name ?? null,
    owner,
    created_at: now.toISOString(),
    started_at: null,
    finished_at: null,
    declared: requirement === undefined,
    max_defects: submission.maxDefects,
    turn,
    attempts: {},
    outputs: {},
    callback: url === undefined ? null : { url, status: 'pending', attempts: 0, last_error: null, due: 0 },
    idempotency,
  };
}

async function storeFiles({ files }: Backend, id: string, { modelPath, requirement }: Submission): Promise<void> {
  await files.put(id, 'model', modelPath);
  if (!requirement) return;
  const path = join(dirname(modelPath), 'requirement.json');
  await writeFile(path, JSON.stringify(requirement));
  await files.put(id, 'requirement.json', path);
}

/** Stores the files and then the record. False, with nothing left behind, if an index is at its cap. */
function store(
  backend: Backend,
  record: InspectionRecord,
  submission: Submission,
  maxQueued?: number,
): Promise<boolean> {
  const { id, owner, idempotency } = record;
  const caps = {
    ...(idempotency && { [INDEX.idempotency(idempotency.key)]: 1 }),
    ...(maxQueued !== undefined && { [INDEX.backlog(owner)]: maxQueued }),
  };
  return withLooseFiles(backend, id, async () => {
    let isStored;
    try {
      await storeFiles(backend, id, submission);
      isStored = await backend.records.write({ id, after: record, caps });
    } catch (error) {
      // A Redis that did not answer may have stored the record all the same. The sweep decides about those files.
      if (!(error instanceof Unavailable)) await backend.files.remove(id);
      throw error;
    }
    if (!isStored) await backend.files.remove(id);
    return isStored;
  });
}

/** Puts a record's jobs on the queue. If that fails, `refillQueue` does it later. */
export async function enqueue({ queue, log }: Backend, record: InspectionRecord): Promise<void> {
  await queue.add(jobsOf(record)).catch((error: unknown) => log.warn({ inspection: record.id }, String(error)));
}

/**
 * Stores an upload durably and queues it. Returns its record, or the earlier one with the same idempotency key, or
 * undefined if the owner already has `maxQueued` inspections that have not ended.
 */
export async function acceptSubmission(
  backend: Backend,
  submission: Submission,
  maxQueued?: number,
): Promise<InspectionRecord | undefined> {
  const { records } = backend;
  const record = newRecord(submission, await nextTurn(records, submission.owner));
  if (!(await store(backend, record, submission, maxQueued))) {
    return findByIdempotencyKey(records, submission.idempotency?.key);
  }
  await enqueue(backend, record);
  return record;
}
