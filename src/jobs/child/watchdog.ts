// A thread of the job's process. It stays awake while the main thread computes, and it sees typed arrays, which
// V8's heap limit does not count.
import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import { OUT_OF_MEMORY, type WatchdogData } from './messages.js';

const CHECK_EVERY_MS = 50;
const STANDARD_ERROR = 2;

const { parent, maxBytes } = workerData as WatchdogData;

setInterval(() => {
  const isOrphan = process.ppid !== parent;
  if (!isOrphan && process.memoryUsage.rss() <= maxBytes) return;
  try {
    if (!isOrphan) writeSync(STANDARD_ERROR, `${OUT_OF_MEMORY}\n`);
  } finally {
    process.kill(process.pid, 'SIGKILL');
  }
}, CHECK_EVERY_MS);
