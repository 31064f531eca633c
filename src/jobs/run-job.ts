import { join } from 'node:path';
import type { Logger } from 'pino';
import type { Failure, Progress } from '../client/types.js';
import type { Backend } from './backend.js';
import { DISK_FULL, type Order } from './child/messages.js';
import { FILE_OF_TASK } from './files/file-store.js';
import type { RunOptions } from './job-process.js';
import type { Job } from './queue/queue.js';
import { awaitRecord } from './records/follow.js';
import type { InspectionRecord } from './records/record.js';
import { finished, handedBack, isWanted, started, type TaskResult } from './records/tasks.js';
import { updateRecord } from './records/update.js';
import { isDiskFull, Unavailable } from './store-errors.js';
import { pause } from './timing.js';

/** What a worker lends to each of its jobs. */
export interface JobContext extends Backend {
  readonly execute: (order: Omit<Order, 'limits' | 'threads'>, options: RunOptions) => Promise<TaskResult | undefined>;
  /** The worker is shutting down, and waits no longer. */
  readonly abandon: AbortSignal;
}

const RETRY_MS = 500;

const MISSING_FILES: Failure = {
  code: 'internal',
  detail: "The worker cannot find the inspection's files. The API and its workers need the same --data or --s3.",
};

/** An outage costs time, but neither an attempt nor finished work. */
async function outlastingOutages<Result>(
  signal: AbortSignal,
  log: Logger,
  step: () => Promise<Result>,
): Promise<Result> {
  for (let tries = 1; ; tries++) {
    try {
      return await step();
    } catch (error) {
      if (!(error instanceof Unavailable) || signal.aborted) throw error;
      if (tries === 1) log.warn(`waiting: ${error.message}`);
      await pause(RETRY_MS, signal);
    }
  }
}

/** One try at a task, by the worker that raised its count of attempts last. */
class Attempt {
  constructor(
    private readonly context: JobContext,
    private readonly job: Job,
    private readonly record: InspectionRecord,
  ) {}

  /** False once the task is cancelled, or taken over by another worker. */
  #isCurrent(latest: InspectionRecord): boolean {
    const { task } = this.job;
    return isWanted(latest, task) && latest.attempts[task] === this.record.attempts[task];
  }

  #update(change: (latest: InspectionRecord) => InspectionRecord): Promise<InspectionRecord | undefined> {
    return updateRecord(this.context.records, this.job.id, (latest) =>
      this.#isCurrent(latest) ? change(latest) : undefined,
    );
  }

  /** Whether another attempt is called for. */
  async run(): Promise<boolean> {
    const { files, abandon, log } = this.context;
    const { id, task } = this.job;
    const result = await this.#whileCurrent((signal) => this.#produce(signal));
    const latest = await outlastingOutages(abandon, log, () =>
      this.#update((record) => {
        if (result) return finished(record, task, result);
        return abandon.aborted ? handedBack(record, task) : record;
      }),
    );
    // It was deleted meanwhile, perhaps just before its result was stored.
    if (!latest) await files.remove(id);
    log.info(result ?? {}, result ? 'job ended' : 'job interrupted');
    return latest !== undefined && this.#isCurrent(latest) && !abandon.aborted;
  }

  /** Runs work with a signal that fires as soon as its result is no longer wanted. */
  async #whileCurrent(work: (signal: AbortSignal) => Promise<TaskResult | undefined>): Promise<TaskResult | undefined> {
    const { records, abandon, log } = this.context;
    const stopper = new AbortController();
    const stop = (): void => stopper.abort();
    const { signal } = stopper;
    const isOver = (latest: InspectionRecord): boolean => !this.#isCurrent(latest);
    outlastingOutages(signal, log, () => awaitRecord(records, this.job.id, isOver, signal)).then(stop, stop);
    abandon.addEventListener('abort', stop);
    try {
      return abandon.aborted ? undefined : await work(signal);
    } catch (error) {
      if (isDiskFull(error)) return { error: DISK_FULL };
      if (signal.aborted) return undefined;
      throw error;
    } finally {
      abandon.removeEventListener('abort', stop);
      stop();
    }
  }

  /** Fetches the task's inputs, has a child process carry it out, and stores what that makes. */
  #produce(signal: AbortSignal): Promise<TaskResult | undefined> {
    const { files, scratch, execute, log } = this.context;
    const { id, task } = this.job;
    const { declared, model, max_defects: maxDefects } = this.record;
    const input = task !== 'inspection' ? 'report.json' : declared ? undefined : 'requirement.json';
    const onProgress = (progress: Progress): void => {
      this.#update((record) => ({ ...record, progress })).catch(() => undefined);
    };
    return scratch.withFolder(async (folder) => {
      const modelPath = await outlastingOutages(signal, log, () => files.localPath(id, 'model', folder));
      const inputPath = input && (await outlastingOutages(signal, log, () => files.localPath(id, input, folder)));
      if (modelPath === undefined || (input && inputPath === undefined)) return { error: MISSING_FILES };
      const outputPath = join(folder, 'output');
      const order = { task, modelPath, modelName: model.name, inputPath, outputPath, maxDefects };
      const result = signal.aborted ? undefined : await execute(order, { signal, onProgress, log });
      if (!result || 'error' in result) return result;
      if (signal.aborted) return undefined;
      await outlastingOutages(signal, log, () => files.put(id, FILE_OF_TASK[task], outputPath));
      return result;
    });
  }
}

/** Takes a job from the queue to its end. If this throws, the record still wants the job, and it is queued again. */
export async function runJob(shared: JobContext, job: Job): Promise<void> {
  const { id, task } = job;
  const { records, abandon } = shared;
  const log = shared.log.child({ inspection: id, task });
  const start = (record: InspectionRecord): InspectionRecord | undefined =>
    isWanted(record, task) ? started(record, task) : undefined;
  try {
    for (;;) {
      const record = await outlastingOutages(abandon, log, () => updateRecord(records, id, start));
      if (!record || !isWanted(record, task)) return;
      if (!(await new Attempt({ ...shared, log }, job, record).run())) return;
    }
  } catch (error) {
    log.error({ err: error }, 'job put off');
  }
}
