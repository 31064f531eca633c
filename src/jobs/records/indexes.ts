import { hasEnded, type InspectionStatus, type Verdict } from '../../client/types.js';
import type { InspectionRecord } from './record.js';
import { wantedTasks } from './tasks.js';

/** The names of the sets of ids by which records are found. They are part of the stored format. */
export const INDEX = {
  all: 'all',
  workLeft: 'work-left',
  webhookLeft: 'webhook-left',
  status: (status: InspectionStatus): string => `status:${status}`,
  verdict: (verdict: Verdict): string => `verdict:${verdict}`,
  label: (nameAndValue: string): string => `label:${nameAndValue}`,
  owner: (owner: string): string => `owner:${owner}`,
  /** An owner's inspections that have not ended. */
  backlog: (owner: string | null): string => `backlog:${owner ?? ''}`,
  idempotency: (key: string): string => `idempotency:${key}`,
} as const;

export function indexesOf(record: InspectionRecord | undefined): string[] {
  if (!record) return [];
  const { status, verdict, owner, labels, callback, idempotency } = record;
  const names: string[] = [INDEX.all, INDEX.status(status)];
  if (verdict !== null) names.push(INDEX.verdict(verdict));
  if (owner !== null) names.push(INDEX.owner(owner));
  if (idempotency) names.push(INDEX.idempotency(idempotency.key));
  if (wantedTasks(record).length > 0) names.push(INDEX.workLeft);
  if (!hasEnded(record)) names.push(INDEX.backlog(owner));
  else if (callback?.status === 'pending') names.push(INDEX.webhookLeft);
  for (const [name, value] of Object.entries(labels)) names.push(INDEX.label(`${name}:${value}`));
  return names;
}
