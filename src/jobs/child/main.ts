// The process that carries jobs out, one after another, so that later ones find the code loaded and compiled.
import { Worker } from 'node:worker_threads';
import type { Failure, Progress } from '../../client/types.js';
import { InputError } from '../../errors.js';
import { packageFile } from '../../package-info.js';
import { isDiskFull } from '../store-errors.js';
import { carryOut } from './carry-out.js';
import { DISK_FULL, OUT_OF_MEMORY, type ChildMessage, type Order, type WatchdogData } from './messages.js';

/** Each report of progress is a write to the record, so a short job makes none. */
const PROGRESS_EVERY_MS = 300;

function send(message: ChildMessage): void {
  process.send?.(message);
}

function failureOf(error: unknown): Failure {
  if (error instanceof InputError) {
    return { code: error.code === 'usage' ? 'invalid_requirement' : error.code, detail: error.message };
  }
  if (isDiskFull(error)) return DISK_FULL;
  console.error(error);
  if (/allocation failed|ERR_WORKER_OUT_OF_MEMORY/.test(String(error))) {
    console.error(OUT_OF_MEMORY);
    process.exit(1);
  }
  return { code: 'internal', detail: `shapegate met a fault of its own (${String(error)}). Please report it.` };
}

async function serve(order: Order): Promise<void> {
  let reportedAt = Date.now();
  const onProgress = (progress: Progress): void => {
    if (Date.now() - reportedAt < PROGRESS_EVERY_MS) return;
    reportedAt = Date.now();
    send({ progress });
  };
  const result = await carryOut(order, onProgress).catch((error: unknown) => ({ error: failureOf(error) }));
  send({ result, residentBytes: process.memoryUsage.rss() });
}

const [parent, maxBytes] = process.argv.slice(2).map(Number);
new Worker(packageFile('dist/job-watchdog.js'), { workerData: { parent, maxBytes } satisfies WatchdogData }).unref();

// Ctrl-C and service managers signal the whole process group. The worker decides when its jobs end.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
process.on('disconnect', () => process.exit());
process.on('message', (order: Order) => void serve(order));
