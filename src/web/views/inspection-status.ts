import type { Inspection, Summary } from '../../client/index.js';
import { counted, formatCount } from '../../wording/numbers.js';
import { element } from '../dom.js';
import { badge, verdictBadge } from '../widgets/states.js';

const STAGES = {
  queued: 'Waiting for a worker',
  reading: 'Reading',
  inspecting: 'Inspecting',
  ended: 'Finishing',
} as const;

export const STATUS_TITLES = {
  queued: 'Queued',
  running: 'Running',
  completed: 'Completed',
  failed: 'Could not run',
  cancelled: 'Cancelled',
} as const;

/** The labels that the page offers. The API takes any. */
export const LABEL_TITLES: ReadonlyMap<string, string> = new Map([
  ['supplier', 'Supplier'],
  ['part_number', 'Part number'],
  ['revision', 'Revision'],
]);

export function statusBadge({ status, verdict }: Inspection): HTMLElement {
  return verdict ? verdictBadge(verdict) : badge(status === 'failed' ? 'fail' : 'neutral', STATUS_TITLES[status]);
}

export function progressBar(text: string, fraction: number | undefined): HTMLElement {
  const label = fraction === undefined ? `${text}…` : `${text}… ${Math.floor(100 * fraction)}%`;
  return element(
    'div',
    { class: 'progress' },
    element('progress', { value: fraction, 'aria-label': text }),
    element('small', {}, label),
  );
}

export function inspectionProgress({ progress }: Inspection): HTMLElement {
  return progressBar(STAGES[progress.stage], progress.stage === 'queued' ? undefined : progress.fraction);
}

function describeSummary({ errors, warnings, not_inspected }: Summary): string {
  const phrases = [
    errors > 0 && counted(errors, 'error'),
    warnings > 0 && counted(warnings, 'warning'),
    not_inspected > 0 && `${formatCount(not_inspected)} not inspected`,
  ];
  return phrases.filter(Boolean).join(', ');
}

/** What came of an inspection, in a few words. */
export function describeOutcome({ summary, error, verdict }: Inspection): string {
  if (!summary) return error?.detail ?? '';
  return describeSummary(summary) || (verdict === 'incomplete' ? 'Not all of it could be inspected' : 'No defects');
}

export function timeOf(moment: string): HTMLElement {
  const text = new Date(moment).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  return element('time', { datetime: moment }, text);
}

export function labelChips({ labels }: Inspection): HTMLElement[] {
  return Object.entries(labels).map(([name, value]) =>
    element('span', { class: 'chip' }, element('small', {}, name.replaceAll('_', ' ')), ` ${value}`),
  );
}
