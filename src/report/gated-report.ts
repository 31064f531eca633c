import type { CriterionResult, Defect, Report } from '../inspection/report.js';

/** A report that may have been held against a baseline. Every plain report is one. */
export interface GatedReport extends Report {
  readonly baseline?: { readonly name: string; readonly sha256: string };
  readonly results: readonly GatedResult[];
}

export interface GatedResult extends CriterionResult {
  /** How many of the defects the baseline has too, and no worse. */
  readonly known_count?: number;
  readonly defects: readonly GatedDefect[];
}

export interface GatedDefect extends Defect {
  /** `undetermined`: the baseline cannot show whether it is new. Only a `known` defect passes the gate. */
  readonly baseline?: 'known' | 'new' | 'worse' | 'undetermined';
}

/** How many defects of a result count against the model. */
export function openCount(result: GatedResult): number {
  return result.defect_count - (result.known_count ?? 0);
}

export function openDefects(result: GatedResult): GatedDefect[] {
  return result.defects.filter((defect) => defect.baseline !== 'known');
}
