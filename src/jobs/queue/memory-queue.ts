import { countLeading } from '../sorted.js';
import { nameOf, type Job, type Queue } from './queue.js';

/** The queue of a server that runs by itself. After a restart it is filled again from the records. */
export class MemoryQueue implements Queue {
  readonly #waiting: Job[] = [];
  readonly #waitingOrRunning = new Set<string>();
  #wakeIdleSlots: (() => void)[] = [];

  add(jobs: readonly Job[]): Promise<void> {
    for (const job of jobs) {
      if (this.#waitingOrRunning.has(nameOf(job))) continue;
      this.#waitingOrRunning.add(nameOf(job));
      const place = countLeading(this.#waiting, ({ turn }) => turn <= job.turn);
      this.#waiting.splice(place, 0, job);
    }
    this.#wake();
    return Promise.resolve();
  }

  #wake(): void {
    for (const wake of this.#wakeIdleSlots.splice(0)) wake();
  }

  consume(slots: number, run: (job: Job) => Promise<void>): () => Promise<void> {
    let isStopped = false;
    const serveSlot = async (): Promise<void> => {
      while (!isStopped) {
        const job = this.#waiting.shift();
        if (job) {
          await run(job).catch(() => undefined);
          this.#waitingOrRunning.delete(nameOf(job));
        } else {
          await new Promise<void>((resolve) => this.#wakeIdleSlots.push(resolve));
        }
      }
    };
    const serving = Array.from({ length: slots }, serveSlot);
    return async () => {
      isStopped = true;
      this.#wake();
      await Promise.all(serving);
    };
  }

  close(): void {
    this.#waiting.length = 0;
  }
}
