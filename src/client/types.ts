import type { components, operations } from './schema.js';

type Schemas = components['schemas'];

export type Caller = Schemas['Caller'];
export type Comparison = Schemas['Comparison'];
export type Criterion = Schemas['Criterion'];
export type CriterionResult = Schemas['CriterionResult'];
export type Defect = Schemas['Defect'];
export type Failure = Schemas['Failure'];
export type Inspection = Schemas['Inspection'];
export type InspectionPage = Schemas['InspectionPage'];
export type InspectionStatus = Schemas['InspectionStatus'];
export type Labels = Schemas['Labels'];
export type MaxDefects = Schemas['MaxDefects'];
export type Problem = Schemas['Problem'];
export type ProfileSummary = Schemas['ProfileSummary'];
export type Progress = Schemas['Progress'];
export type Report = Schemas['Report'];
export type ReportFormat = Schemas['ReportFormat'];
export type Requirement = Schemas['Requirement'];
export type Statistics = Schemas['Statistics'];
export type StatisticsGroup = Schemas['StatisticsGroup'];
export type Summary = Schemas['Summary'];
export type Tally = Schemas['Tally'];
export type Verdict = Schemas['Verdict'];
export type WebhookEvent = Schemas['WebhookEvent'];

export type ListQuery = NonNullable<operations['listInspections']['parameters']['query']>;
export type StatisticsQuery = NonNullable<operations['getStatistics']['parameters']['query']>;

/** Whether an inspection has reached the status that it keeps. */
export function hasEnded({ status }: { readonly status: InspectionStatus }): boolean {
  return status !== 'queued' && status !== 'running';
}
