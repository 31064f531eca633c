import type { Logger } from 'pino';
import type { Backend } from './backend.js';
import { jobsOf, type Job } from './queue/queue.js';
import { INDEX } from './records/indexes.js';
import { searchRecords } from './records/search.js';
import { removeExpired, sweepLooseFiles } from './removal.js';
import { Unavailable } from './store-errors.js';
import { pause } from './timing.js';
import type { Webhooks } from './webhooks.js';

const REFILL_MS = 10_000;
const WEBHOOKS_MS = 2000;
const SWEEP_MS = 60_000;
const JOBS_PER_ADD = 200;

/** Does a chore now and then again after each pause, until the signal. A failure costs only that round. */
async function repeat(pauseMs: number, chore: () => Promise<void>, signal: AbortSignal, log: Logger): Promise<void> {
  while (!signal.aborted) {
    await chore().catch((error: unknown) => {
      if (!(error instanceof Unavailable)) log.error({ err: error }, 'a periodic task failed');
    });
    await pause(pauseMs, signal);
  }
}

/** Queues all the work that the records still want. It makes up for a restart, or a crash between record and queue. */
async function refillQueue({ records, queue }: Backend): Promise<void> {
  const jobs: Job[] = [];
  for await (const record of searchRecords(records, [INDEX.workLeft])) jobs.push(...jobsOf(record));
  jobs.reverse();
  while (jobs.length > 0) await queue.add(jobs.splice(0, JOBS_PER_ADD));
}

export function keepScratchClean({ scratch, log }: Backend, signal: AbortSignal): Promise<void> {
  return repeat(SWEEP_MS, () => scratch.sweep(), signal, log);
}

/** The periodic work of an API process. Several may do it side by side. */
export async function runChores(
  backend: Backend,
  webhooks: Webhooks,
  retentionDays: number | undefined,
  signal: AbortSignal,
): Promise<void> {
  const { log } = backend;
  await Promise.all([
    keepScratchClean(backend, signal),
    repeat(REFILL_MS, () => refillQueue(backend), signal, log),
    repeat(WEBHOOKS_MS, () => webhooks.deliverDue(), signal, log),
    repeat(SWEEP_MS, () => sweepLooseFiles(backend), signal, log),
    retentionDays !== undefined && repeat(SWEEP_MS, () => removeExpired(backend, retentionDays, signal), signal, log),
  ]);
}
