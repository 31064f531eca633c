import { setMaxListeners } from 'node:events';
import type { Limits } from '../step/limits.js';
import type { Backend } from './backend.js';
import { JobProcess, type Caps } from './job-process.js';
import { runJob, type JobContext } from './run-job.js';
import { endsWithin } from './timing.js';

export interface WorkerSettings extends Caps {
  /** How many jobs run at a time. */
  readonly workers: number;
  readonly threads?: number;
  readonly limits: Partial<Limits>;
  /** How long running jobs may go on at shutdown, in seconds. */
  readonly drain: number;
}

/** Starts taking jobs. The function returned drains: it lets the running jobs end in time, or else hands them back. */
export function startWorker(backend: Backend, settings: WorkerSettings): () => Promise<void> {
  const { workers, threads, limits, drain } = settings;
  const idle = Array.from({ length: workers }, () => new JobProcess(settings));
  const renewed = (child: JobProcess | undefined): JobProcess => (child?.isUsable ? child : new JobProcess(settings));
  const abandon = new AbortController();
  setMaxListeners(0, abandon.signal);

  const context: JobContext = {
    ...backend,
    abandon: abandon.signal,
    async execute(order, options) {
      // The process used last is the warmest.
      const child = renewed(idle.pop());
      const result = await child.run({ ...order, limits, threads }, options);
      if (child.isUsable) idle.push(child);
      else if (!abandon.signal.aborted) idle.unshift(new JobProcess(settings));
      return result;
    },
  };
  const stopConsuming = backend.queue.consume(workers, (job) => runJob(context, job));

  return async () => {
    const stopped = stopConsuming();
    await endsWithin(drain * 1000, stopped);
    abandon.abort();
    await stopped;
    for (const child of idle) child.kill();
  };
}
