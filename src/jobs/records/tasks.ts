import { hasEnded, type Failure, type Inspection } from '../../client/types.js';
import type { InspectionRecord, Output, Task } from './record.js';

/** A job is started again when its process dies. This many deaths are taken to be the model's doing. */
export const MAX_ATTEMPTS = 5;

export type Findings = Pick<Inspection, 'verdict' | 'summary' | 'requirement_name'>;

/** How a task ended. */
export type TaskResult = { readonly findings: Findings } | { readonly zipped: boolean } | { readonly error: Failure };

export function wantedTasks(record: InspectionRecord): Task[] {
  if (!hasEnded(record)) return ['inspection'];
  return (Object.keys(record.outputs) as Output[]).filter((output) => record.outputs[output]?.status === 'wanted');
}

export function isWanted(record: InspectionRecord, task: Task): boolean {
  return wantedTasks(record).includes(task);
}

function withAttempts(record: InspectionRecord, task: Task, count: number): InspectionRecord {
  return { ...record, attempts: { ...record.attempts, [task]: count } };
}

function ended(record: InspectionRecord, changes: Partial<InspectionRecord>): InspectionRecord {
  return { ...record, ...changes, progress: { stage: 'ended', fraction: 1 }, finished_at: new Date().toISOString() };
}

export function cancelled(record: InspectionRecord): InspectionRecord {
  return ended(record, { status: 'cancelled' });
}

export function requested(record: InspectionRecord, output: Output): InspectionRecord {
  return { ...withAttempts(record, output, 0), outputs: { ...record.outputs, [output]: { status: 'wanted' } } };
}

export function finished(record: InspectionRecord, task: Task, result: TaskResult): InspectionRecord {
  if ('findings' in result) return ended(record, { status: 'completed', ...result.findings });
  if (task === 'inspection' && 'error' in result) return ended(record, { status: 'failed', error: result.error });
  const state = { status: 'error' in result ? 'failed' : 'ready', ...result };
  return { ...record, outputs: { ...record.outputs, [task]: state } };
}

/** The record as a worker takes a task on, or gives it up for good. */
export function started(record: InspectionRecord, task: Task): InspectionRecord {
  const attempts = record.attempts[task] ?? 0;
  if (attempts >= MAX_ATTEMPTS) {
    const detail = `The work was started ${attempts} times, and its process died each time. The worker may have less memory than its --memory-limit; its log says more.`;
    return finished(record, task, { error: { code: 'interrupted', detail } });
  }
  const counted = withAttempts(record, task, attempts + 1);
  if (task !== 'inspection') return counted;
  const progress = { stage: 'reading', fraction: 0 } as const;
  return { ...counted, status: 'running', progress, started_at: new Date().toISOString() };
}

/** The record as a worker that is shutting down hands a task back. That attempt does not count. */
export function handedBack(record: InspectionRecord, task: Task): InspectionRecord {
  const uncounted = withAttempts(record, task, (record.attempts[task] ?? 1) - 1);
  if (task !== 'inspection') return uncounted;
  return { ...uncounted, status: 'queued', progress: { stage: 'queued', fraction: 0 }, started_at: null };
}
