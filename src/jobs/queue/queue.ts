import type { InspectionRecord, Task } from '../records/record.js';
import { wantedTasks } from '../records/tasks.js';

/** Someone is waiting for an output, so it goes before every inspection. */
export const OUTPUT_TURN = 1;
/** The largest priority that BullMQ takes. */
export const LAST_TURN = 2 ** 21 - 1;

export interface Job {
  readonly id: string;
  readonly task: Task;
  /** Jobs start by rising turn, and within a turn as they were added. */
  readonly turn: number;
}

/** Hands jobs to workers. It may lose a job or hand one out twice: the records make up for both. */
export interface Queue {
  /** A job that is already waiting or running is not added again. */
  add(jobs: readonly Job[]): Promise<void>;
  /**
   * Runs up to `slots` jobs at a time; a job leaves the queue when `run` settles. Returns a function that stops taking
   * jobs, and resolves when the running ones have ended.
   */
  consume(slots: number, run: (job: Job) => Promise<void>): () => Promise<void>;
  close(): void;
}

export function jobsOf(record: InspectionRecord): Job[] {
  const { id, turn } = record;
  return wantedTasks(record).map((task) => ({ id, task, turn: task === 'inspection' ? turn : OUTPUT_TURN }));
}

export function nameOf({ id, task }: Job): string {
  return `${id}-${task}`;
}
