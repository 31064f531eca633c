import type { Finding } from '../criteria/finding.js';
import type { Value } from '../criteria/measurement.js';
import type { Report } from './report.js';

/** A report, with its results split by shape representation as a Part 59 file needs them. */
export interface Outcome {
  readonly report: Report;
  /** One for each representation that holds inspected geometry. Empty unless `byRepresentation` was asked for. */
  readonly representations: readonly RepresentationOutcome[];
}

export interface RepresentationOutcome {
  /** Its file, as an index into the model's files. */
  readonly file: number;
  readonly representation: number;
  /** One for each entry of the requirement, in its order. The counts add up to those of the report. */
  readonly results: readonly RepresentationResult[];
}

export interface RepresentationResult {
  readonly inspected: number;
  readonly defectCount: number;
  readonly notInspectedCount: number;
  /** The most extreme value of any element, defect or not. Absent for a logical test, or if no value is finite. */
  readonly representative: Value | undefined;
  /** What the entry's detailed request (or else the requirement's wishes) selects, in the order asked for. */
  readonly listed: readonly Finding[];
}
