import { readChoice, readObject, readSwitch, readWholeNumber } from './fields.js';
import { RequirementError, type Path } from './refusal.js';
import type { DefectOrder, ReportRequests, ReportWishes, SummaryType } from './requirement.js';

export const DEFAULT_WISHES: ReportWishes = { detail: 'detailed', max_defects: 1000, order: 'extremity' };

const DETAILS: readonly ReportWishes['detail'][] = ['summary', 'detailed'];
const ORDERS: readonly DefectOrder[] = ['extremity', 'detected'];

export const SUMMARY_TYPES: readonly SummaryType[] = [
  'conclusion_only',
  'number_of_quality_defects',
  'number_of_inspections_and_conclusion',
  'full_statistics',
];

function readMaxDefects(value: unknown, path: Path): ReportWishes['max_defects'] {
  if (typeof value === 'string' && value.trim().toLowerCase() === 'all') return 'all';
  return readWholeNumber(value, path, 'a whole number or "all"');
}

export function readWishes(value: unknown, path: Path): Partial<ReportWishes> {
  const { detail, max_defects, order } = readObject(value, Object.keys(DEFAULT_WISHES), path);
  return {
    ...(detail !== undefined && { detail: readChoice(detail, DETAILS, [...path, 'detail']) }),
    ...(max_defects !== undefined && { max_defects: readMaxDefects(max_defects, [...path, 'max_defects']) }),
    ...(order !== undefined && { order: readChoice(order, ORDERS, [...path, 'order']) }),
  };
}

function readSummaryRequest(value: unknown, path: Path): ReportRequests['summary'] {
  const fields = readObject(value, ['type', 'representative_value'], path);
  const { type = 'full_statistics', representative_value = false } = fields;
  return {
    type: readChoice(type, SUMMARY_TYPES, [...path, 'type']),
    representative_value: readSwitch(representative_value, [...path, 'representative_value']),
  };
}

function readDetailedRequest(value: unknown, path: Path): ReportRequests['detailed'] {
  const fields = readObject(value, ['elements', 'order', 'number_of_data'], path);
  const elements = readChoice(fields.elements ?? 'defective', ['measured', 'defective'], [...path, 'elements']);
  const order = readChoice(fields.order ?? 'extremity', ORDERS, [...path, 'order']);
  if (fields.number_of_data === undefined) return { elements, order };

  const numberPath = [...path, 'number_of_data'];
  if (elements !== 'measured') {
    throw new RequirementError(numberPath, 'a number of data goes only with "elements": "measured".');
  }
  return { elements, order, number_of_data: readWholeNumber(fields.number_of_data, numberPath) };
}

export function readRequests(value: unknown, path: Path): ReportRequests {
  const { summary, detailed } = readObject(value, ['summary', 'detailed'], path);
  return {
    ...(summary !== undefined && { summary: readSummaryRequest(summary, [...path, 'summary']) }),
    ...(detailed !== undefined && { detailed: readDetailedRequest(detailed, [...path, 'detailed']) }),
  };
}
