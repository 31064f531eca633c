import { Queue as BullQueue, Worker as BullWorker } from 'bullmq';
import type { Redis } from 'ioredis';
import type { Logger } from 'pino';
import { connectToRedis, REDIS_PREFIX, REDIS_TIMEOUT_MS } from '../redis-connection.js';
import { Unavailable } from '../store-errors.js';
import { endsWithin } from '../timing.js';
import { nameOf, type Job, type Queue } from './queue.js';

const QUEUE_NAME = 'jobs';
const RETRY_MS = 1000;

/** BullMQ on Redis. */
export class RedisQueue implements Queue {
  readonly #connection: Redis;
  readonly #queue: BullQueue<Job>;

  /** A job goes to another worker when its own has been silent for `leaseSeconds`. */
  constructor(
    url: string,
    private readonly leaseSeconds: number,
    private readonly log: Logger,
  ) {
    // Commands wait for Redis to return: BullMQ never recovers from a failure of its first one.
    this.#connection = connectToRedis(url, { maxRetriesPerRequest: null });
    this.#queue = new BullQueue<Job>(QUEUE_NAME, {
      connection: this.#connection,
      prefix: REDIS_PREFIX,
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
      streams: { events: { maxLen: 100 } },
    });
    this.#queue.on('error', (error) => log.debug(`queue: ${error.message}`));
  }

  async add(jobs: readonly Job[]): Promise<void> {
    if (this.#connection.status === 'reconnecting') throw new Unavailable('Redis', 'the connection is down');
    const entries = jobs.map((job) => ({
      name: job.task,
      data: job,
      opts: { jobId: nameOf(job), priority: job.turn },
    }));
    const added = this.#queue.addBulk(entries).catch((error: unknown) => {
      throw new Unavailable('Redis', error);
    });
    if (!(await endsWithin(REDIS_TIMEOUT_MS, added))) throw new Unavailable('Redis', 'it does not answer');
  }

  consume(slots: number, run: (job: Job) => Promise<void>): () => Promise<void> {
    const running = new Set<Promise<void>>();
    const runTracked = async ({ data }: { data: Job }): Promise<void> => {
      const job = run(data);
      running.add(job);
      await job.finally(() => running.delete(job));
    };
    const worker = new BullWorker<Job>(QUEUE_NAME, runTracked, {
      connection: this.#connection,
      prefix: REDIS_PREFIX,
      concurrency: slots,
      lockDuration: this.leaseSeconds * 1000,
      stalledInterval: this.leaseSeconds * 250,
      // The record counts the attempts, and ends a job that has had too many.
      maxStalledCount: Number.MAX_SAFE_INTEGER,
      runRetryDelay: RETRY_MS,
    });
    worker.on('error', (error) => this.log.debug(`worker: ${error.message}`));
    return async () => {
      const closed = worker.close();
      await Promise.allSettled(running);
      // While Redis is down, BullMQ's own closing waits for it without end.
      await endsWithin(REDIS_TIMEOUT_MS, closed);
    };
  }

  close(): void {
    this.#connection.disconnect();
  }
}
