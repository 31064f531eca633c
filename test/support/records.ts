import { pino } from 'pino';
import { closeBackend, openBackend } from '../../src/jobs/backend.js';
import { newId } from '../../src/jobs/records/ids.js';
import type { InspectionRecord } from '../../src/jobs/records/record.js';
import { onCleanUp, temporaryFolder } from './processes.js';
import { startRedis } from './redis.js';

export const SILENT = pino({ enabled: false });

export function recordAt(time: number | string, changes: Partial<InspectionRecord> = {}): InspectionRecord {
  const created = new Date(time);
  return {
    format: 1,
    revision: 1,
    id: newId(created.getTime()),
    status: 'queued',
    progress: { stage: 'queued', fraction: 0 },
    verdict: null,
    summary: null,
    error: null,
    labels: {},
    model: { name: 'part.stp', bytes: 1000, sha256: '0'.repeat(64) },
    requirement_name: 'exchange',
    owner: null,
    created_at: created.toISOString(),
    started_at: null,
    finished_at: null,
    declared: false,
    max_defects: null,
    turn: 2,
    attempts: {},
    outputs: {},
    callback: null,
    idempotency: null,
    ...changes,
  };
}

/** A backend in this process, and the way to close it and open it again on the same stores. */
export async function testBackend(mode: 'embedded' | 'redis') {
  const redis = mode === 'redis' ? await startRedis() : undefined;
  const settings = { data: temporaryFolder(), redis: redis?.url, lease: 15, s3Region: '' };
  let backend = await openBackend(settings, SILENT);
  onCleanUp(() => closeBackend(backend));
  const reopen = async () => {
    closeBackend(backend);
    await redis?.kill();
    await redis?.restart();
    return (backend = await openBackend(settings, SILENT));
  };
  return { ...backend, data: settings.data, redis, reopen };
}

export async function collect<Item>(items: AsyncIterable<Item>) {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}
