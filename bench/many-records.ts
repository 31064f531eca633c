// Fills the built service with records, and prints what listing and statistics then cost:
//   npx tsx bench/many-records.ts [COUNT]
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import type { InspectionRecord } from '../src/jobs/records/record.js';
import { RedisRecords } from '../src/jobs/records/redis-records.js';
import { cleanUp, temporaryFolder } from '../test/support/processes.js';
import { recordAt, SILENT } from '../test/support/records.js';
import { startRedis } from '../test/support/redis.js';
import { startServer } from '../test/support/service.js';
import { megabytesOf, millisecondsOf, percentile, printTable } from './support/service-figures.js';

const count = Number(process.argv[2] ?? 100_000);
const BATCH = 1000;
const REPEATS = 5;

/** One a minute, from 50 suppliers, with three revisions of each part. */
const records = Array.from({ length: count }, (_, n): InspectionRecord => {
  const time = new Date(Date.now() - (count - n) * 60_000).toISOString();
  const owner = `supplier-${n % 50}`;
  return recordAt(time, {
    status: 'completed',
    verdict: n % 7 === 0 ? 'fail' : 'warn',
    summary: { errors: 0, warnings: 5, not_inspected: 0, defects: { short_length_edge: 3, entirely_narrow_face: 2 } },
    labels: { supplier: owner, part_number: `P-${Math.floor(n / 3)}`, revision: 'ABC'[n % 3] },
    owner,
    started_at: time,
    finished_at: time,
  });
});

function fillFolder(data: string): void {
  mkdirSync(join(data, 'records'));
  for (const record of records) writeFileSync(join(data, 'records', `${record.id}.json`), JSON.stringify(record));
}

/** Returns the bytes that Redis then uses. */
async function fillRedis(url: string): Promise<number> {
  const store = await RedisRecords.open(url, SILENT);
  for (let start = 0; start < count; start += BATCH) {
    await Promise.all(records.slice(start, start + BATCH).map((after) => store.write({ id: after.id, after })));
  }
  store.close();
  const redis = new Redis(url);
  return Number(/used_memory:(\d+)/.exec(await redis.info('memory').finally(() => redis.disconnect()))?.[1]);
}

async function measure(mode: string): Promise<Record<string, string | number>> {
  const data = temporaryFolder();
  const redis = mode === 'Redis' ? await startRedis() : undefined;
  const redisBytes = redis ? await fillRedis(redis.url) : fillFolder(data);
  const start = performance.now();
  const { client, pid } = await startServer({ data, args: redis ? ['--redis', redis.url, '--workers', 0] : [] });
  const figures = { mode, 'start, s': ((performance.now() - start) / 1000).toFixed(1), 'API, MB': megabytesOf(pid) };
  async function median(request: () => Promise<unknown>): Promise<string> {
    const times = [];
    for (let n = 0; n < REPEATS; n++) times.push(await millisecondsOf(request));
    return percentile(times, 0.5).toFixed(0);
  }
  return {
    ...figures,
    'Redis, bytes/record': redisBytes ? Math.round(redisBytes / count) : '',
    'first page, ms': await median(() => client.listInspections()),
    'deep page, ms': await median(() => client.listInspections({ cursor: records[100].id })),
    'two filters, ms': await median(() => client.listInspections({ verdict: 'fail', label: ['supplier:supplier-3'] })),
    'statistics of all, ms': await median(() => client.getStatistics({ group_by: 'supplier', period: 'month' })),
  };
}

printTable([await measure('embedded').finally(cleanUp), await measure('Redis').finally(cleanUp)]);
