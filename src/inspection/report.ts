import type { DefectDetails, Value } from '../criteria/measurement.js';
import type { Vec3 } from '../geometry/vector.js';
import type { Software } from '../package-info.js';
import type { ResolvedRequirement, Severity } from '../requirement/requirement.js';

export const REPORT_FORMAT = 1;

export type Verdict = 'pass' | 'warn' | 'fail' | 'incomplete';
export type Status = 'pass' | 'fail' | 'incomplete';

/** The outcome of an inspection. Numbers are in mm, mm², mm³ and degrees; points are in their part's own frame. */
export interface Report {
  readonly format: typeof REPORT_FORMAT;
  readonly verdict: Verdict;
  readonly software: Software;
  readonly model: ModelSummary;
  readonly requirement: ResolvedRequirement;
  /** One for each entry of `requirement.criteria`, in that order. */
  readonly results: readonly CriterionResult[];
  readonly notices: readonly ReportNotice[];
  readonly timing: { readonly read_ms: number; readonly inspect_ms: number };
}

export interface ModelSummary {
  readonly name: string;
  readonly sha256: string;
  readonly bytes: number;
  readonly schema: string;
  readonly exporter: string;
  readonly counts: ModelCounts;
}

export type ModelCounts = Readonly<Record<'parts' | 'solids' | 'shells' | 'faces' | 'edges' | 'vertices', number>>;

export interface CriterionResult {
  readonly criterion: string;
  /** Its SASIG codes. */
  readonly codes: readonly string[];
  readonly severity: Severity;
  readonly status: Status;
  /** Of a pair of measures, the second's; the first is in degrees. */
  readonly unit?: string;
  readonly inspected: number;
  /** All of them, even when `defects` is cut short. */
  readonly defect_count: number;
  /** The most extreme value of any defect. */
  readonly worst?: Value;
  readonly defects: readonly Defect[];
  readonly not_inspected: readonly NotInspected[];
}

/** Which elements something is about. */
export interface Subject {
  readonly elements: readonly number[];
  readonly part: string;
  /** The file that holds them, in a model of several files. */
  readonly file?: string;
}

export interface Defect extends Subject, DefectDetails {
  /** The kind of the elements: `edge`, `face`, `shell`, `surface` and so on. */
  readonly kind: string;
  readonly value?: Value;
  /** Where to look: the worst place, or else a point of the element. */
  readonly position?: Vec3;
  readonly extremes: readonly ReportExtreme[];
}

export interface ReportExtreme {
  readonly elements: readonly number[];
  readonly value?: Value;
  readonly points: readonly Vec3[];
}

export interface NotInspected extends Subject {
  readonly reason: string;
}

export interface ReportNotice {
  readonly message: string;
  /** Set when this alone keeps the verdict from being better than `incomplete`. */
  readonly incomplete?: true;
  readonly element?: number;
  readonly line?: number;
  readonly file?: string;
}
