import type { AccuracyQuantity, ValueRange } from '../criteria/description.js';

export type Severity = 'error' | 'warning';
export type DefectOrder = 'extremity' | 'detected';

/** A number in mm, mm², mm³ or degrees, or a string with a unit: "0.0004 in". */
export type Amount = number | string;

/** The largest error allowed in a measured value, for each kind of measure. */
export type Accuracy<Bound = number> = Readonly<Partial<Record<AccuracyQuantity, Bound>>>;

/** A requirement as users write it. */
export interface Requirement {
  readonly format?: 1;
  readonly name?: string;
  readonly description?: string;
  readonly extends?: string;
  readonly accuracy?: Accuracy<Amount>;
  readonly report?: Partial<ReportWishes>;
  readonly criteria?: readonly RequirementEntry[];
}

export interface RequirementEntry {
  /** A criterion, an abstract class or a SASIG code. */
  readonly criterion: string;
  readonly severity?: Severity | 'off';
  readonly threshold?: Amount | { readonly min: Amount; readonly max: Amount };
  readonly threshold_2?: Amount;
  /** A bare amount is of the kind that the criterion measures. */
  readonly accuracy?: Amount | Accuracy<Amount>;
  readonly requests?: ReportRequests;
  /** The criterion's own attributes and options. */
  readonly [setting: string]: unknown;
}

export interface ReportWishes {
  readonly detail: 'summary' | 'detailed';
  readonly max_defects: number | 'all';
  readonly order: DefectOrder;
}

export type SummaryType =
  'conclusion_only' | 'number_of_quality_defects' | 'number_of_inspections_and_conclusion' | 'full_statistics';

/** The report requests that a Part 59 file attaches to one criterion. */
export interface ReportRequests {
  readonly summary?: { readonly type: SummaryType; readonly representative_value: boolean };
  readonly detailed?: {
    readonly elements: 'measured' | 'defective';
    readonly order: DefectOrder;
    readonly number_of_data?: number;
  };
}

/** One criterion with every setting filled in, in mm, mm², mm³ and degrees. It is itself a valid entry. */
export interface ResolvedEntry extends RequirementEntry {
  readonly severity: Severity;
  readonly threshold?: number | ValueRange;
  readonly threshold_2?: number;
  /** Overrides the requirement's general accuracy, kind by kind. */
  readonly accuracy?: Accuracy;
}

/** What an inspection runs. It is itself a valid requirement, and resolves to itself. */
export interface ResolvedRequirement extends Requirement {
  readonly format: 1;
  readonly extends?: undefined;
  readonly accuracy?: Accuracy;
  readonly report: ReportWishes;
  readonly criteria: readonly ResolvedEntry[];
}
