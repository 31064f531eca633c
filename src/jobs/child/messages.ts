import type { Failure, MaxDefects, Progress } from '../../client/types.js';
import type { Limits } from '../../step/limits.js';
import type { Task } from '../records/record.js';
import type { TaskResult } from '../records/tasks.js';

/** A job as its child process gets it. The child knows only paths: it has no store, no key and no network. */
export interface Order {
  readonly task: Task;
  readonly modelPath: string;
  readonly modelName: string;
  /** For an inspection its requirement, or none if the model declares one; for an output, the report. */
  readonly inputPath: string | undefined;
  readonly outputPath: string;
  readonly maxDefects: MaxDefects | null;
  readonly limits: Partial<Limits>;
  readonly threads: number | undefined;
}

export type ChildMessage =
  { readonly progress: Progress } | { readonly result: TaskResult; readonly residentBytes: number };

export interface WatchdogData {
  readonly parent: number;
  readonly maxBytes: number;
}

/** The watchdog's last words on standard error. V8's own, when its heap is full, hold them too. */
export const OUT_OF_MEMORY = 'out of memory';

export const DISK_FULL: Failure = {
  code: 'storage_full',
  detail: "The worker's disk is full. Tell the server's operator.",
};
