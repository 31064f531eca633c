import type { Failure, Inspection, MaxDefects, ReportFormat } from '../../client/types.js';
import type { Stored } from './stored-format.js';

/** What is made from a completed inspection on request, and then kept. */
export type Output = 'mesh' | Exclude<ReportFormat, 'json'>;
export type Task = 'inspection' | Output;

export type OutputState =
  | { readonly status: 'wanted' }
  | { readonly status: 'ready'; readonly zipped: boolean }
  | { readonly status: 'failed'; readonly error: Failure };

export interface CallbackState extends NonNullable<Inspection['callback']> {
  readonly url: string;
  /** When the next delivery may start, in milliseconds since 1970. */
  readonly due: number;
}

/** All that is known of an inspection, its files aside. The records say what work is left; the queue only hands it out. */
export interface InspectionRecord extends Stored, Readonly<Omit<Inspection, 'callback'>> {
  /** Counts the writes, so that one made from a stale copy can be refused. */
  readonly revision: number;
  /** Whether the model brings its own requirement. */
  readonly declared: boolean;
  readonly max_defects: MaxDefects | null;
  /** Its place in the queue. */
  readonly turn: number;
  /** How often each task was started. */
  readonly attempts: Readonly<Partial<Record<Task, number>>>;
  readonly outputs: Readonly<Partial<Record<Output, OutputState>>>;
  readonly callback: CallbackState | null;
  /** Hashes of the owner's `Idempotency-Key`, and of what was sent under it. */
  readonly idempotency: { readonly key: string; readonly content: string } | null;
}

/** What the API and webhooks show of a record. */
export function publicView(record: InspectionRecord): Inspection {
  const { callback } = record;
  return {
    id: record.id,
    status: record.status,
    progress: record.progress,
    verdict: record.verdict,
    summary: record.summary,
    error: record.error,
    labels: record.labels,
    model: record.model,
    requirement_name: record.requirement_name,
    owner: record.owner,
    callback: callback && { status: callback.status, attempts: callback.attempts, last_error: callback.last_error },
    created_at: record.created_at,
    started_at: record.started_at,
    finished_at: record.finished_at,
  };
}
