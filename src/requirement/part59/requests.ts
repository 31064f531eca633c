import type { DefectOrder, ReportRequests, ReportWishes, RequirementEntry, SummaryType } from '../requirement.js';
import { SUMMARY_TYPES } from '../wishes.js';
import type { Instance } from './instance.js';

type Summary = NonNullable<ReportRequests['summary']>;
type Detailed = NonNullable<ReportRequests['detailed']>;

const WITH_VALUE = 'shape_summary_request_with_representative_value';
const WITH_NUMBER = 'detailed_report_request_with_number_of_data';
const SUMMARY_REQUESTS = ['summary_report_request', WITH_VALUE];
const DETAILED_REQUESTS = ['detailed_report_request', WITH_NUMBER];

export const REQUEST_TYPES = [...SUMMARY_REQUESTS, ...DETAILED_REQUESTS];

const SUMMARIES = new Map<string, SummaryType>([
  ...SUMMARY_TYPES.map((type) => [type, type] as const),
  ['unspecified', 'full_statistics'],
]);
const ELEMENTS = new Map<string, Detailed['elements']>([
  ['measured_element', 'measured'],
  ['inferior_quality_element', 'defective'],
  ['unspecified', 'defective'],
]);
const ORDERS = new Map<string, DefectOrder>([
  ['extremity_order', 'extremity'],
  ['detected_order', 'detected'],
  ['unspecified', 'extremity'],
]);

function readSummary(request: Instance): Summary {
  const [, , type] = request.parameters('data_quality_report_request', 'summary_report_request');
  return { type: request.choice(type, SUMMARIES, 'summary type'), representative_value: request.is(WITH_VALUE) };
}

function readDetailed(request: Instance): Detailed {
  const [, , elements, sorting, number] = request.parameters('data_quality_report_request', ...DETAILED_REQUESTS);
  const order = request.choice(sorting, ORDERS, 'order');
  if (!request.is(WITH_NUMBER)) return { elements: request.choice(elements, ELEMENTS, 'report type'), order };
  return { elements: 'measured', order, number_of_data: request.number(number, 'number of data') };
}

function coverSummaries(a: Summary, b: Summary): Summary {
  const counting = new Set([a.type, b.type].filter((type) => type !== 'conclusion_only'));
  return {
    type: counting.size > 1 ? 'full_statistics' : ([...counting].at(0) ?? 'conclusion_only'),
    representative_value: a.representative_value || b.representative_value,
  };
}

function coverDetails(a: Detailed, b: Detailed): Detailed {
  const number = Math.max(a.number_of_data ?? Infinity, b.number_of_data ?? Infinity);
  return {
    elements: a.elements === b.elements ? a.elements : 'measured',
    order: a.order === b.order ? a.order : 'extremity',
    ...(number < Infinity && { number_of_data: number }),
  };
}

/** Several requests of one kind become the one that answers them all. */
export function readRequestsOf(requests: readonly Instance[]): ReportRequests | undefined {
  if (requests.length === 0) return undefined;
  const summaries = requests.filter((request) => request.is(...SUMMARY_REQUESTS)).map(readSummary);
  const details = requests.filter((request) => request.is(...DETAILED_REQUESTS)).map(readDetailed);
  return {
    ...(summaries.length > 0 && { summary: summaries.reduce(coverSummaries) }),
    ...(details.length > 0 && { detailed: details.reduce(coverDetails) }),
  };
}

/** What the requests of all criteria come to for the formats that have one setting for the whole report. */
export function foldRequests(entries: readonly RequirementEntry[]): Partial<ReportWishes> | undefined {
  if (!entries.some(({ requests }) => requests)) return undefined;
  const details = entries.flatMap(({ requests }) => requests?.detailed ?? []);
  if (details.length === 0) return { detail: 'summary' };
  const { number_of_data = 'all', order } = details.reduce(coverDetails);
  return { detail: 'detailed', max_defects: number_of_data, order };
}
