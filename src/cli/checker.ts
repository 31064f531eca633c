import type { Report } from '../inspection/report.js';
import type { FormatName, ModelFormat } from '../report/formats.js';
import type { ReportWishes } from '../requirement/requirement.js';
import type { ModelPath } from './model-paths.js';
import type { InspectionOptions } from './options.js';

export interface CheckOptions extends InspectionOptions {
  readonly declared?: boolean;
  readonly format?: FormatName;
  readonly output?: string;
  readonly maxDefects?: ReportWishes['max_defects'];
  readonly baseline?: string;
  readonly server?: string;
  readonly label?: Readonly<Record<string, string>>;
}

/** An inspected model. */
export interface Checked {
  readonly report: Report;
  /** A format that holds the model too. `shown` is the report after any baseline was applied. */
  readonly render: (format: ModelFormat, shown: Report) => AsyncIterable<Uint8Array>;
}

/** Inspects one model, here or on a server. It throws an `InputError` if that cannot be done. */
export type Checker = (model: ModelPath, onProgress: (fraction: number) => void) => Promise<Checked>;

/** Two reports can be compared only as far as they list their defects. */
export const EVERY_DEFECT: Partial<ReportWishes> = { detail: 'detailed', max_defects: 'all' };

/** What the flags change in the requirement's wishes for the report. */
export function wishesOf({ baseline, maxDefects }: CheckOptions): Partial<ReportWishes> {
  if (baseline !== undefined) return EVERY_DEFECT;
  return maxDefects === undefined ? {} : { detail: 'detailed', max_defects: maxDefects };
}
