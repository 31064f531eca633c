import { InputError } from '../errors.js';
import { REPORT_FORMAT, type Report } from '../inspection/report.js';
import { printable } from './terminal.js';

/** Says what is wrong with a value, beginning with its path; nothing if it is sound. */
type Check = (value: unknown, path: string) => string | undefined;

function expecting(what: string, holds: (value: unknown) => boolean): Check {
  return (value, path) => (holds(value) ? undefined : `${path} is not ${what}`);
}

function optional(check: Check): Check {
  return (value, path) => (value === undefined ? undefined : check(value, path));
}

function firstFault<Item>(items: Iterable<Item>, faultOf: (item: Item) => string | undefined): string | undefined {
  for (const item of items) {
    const fault = faultOf(item);
    if (fault !== undefined) return fault;
  }
  return undefined;
}

function listOf(check: Check): Check {
  return (value, path) =>
    Array.isArray(value)
      ? firstFault(value.entries(), ([index, item]) => check(item, `${path}[${index}]`))
      : `${path} is not a list`;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function objectOf(fields: Readonly<Record<string, Check>>): Check {
  return (value, path) =>
    isRecord(value)
      ? firstFault(Object.entries(fields), ([key, check]) => check(value[key], `${path}.${key}`))
      : `${path} is not an object`;
}

const isNumbers = (value: unknown, length: number): boolean =>
  Array.isArray(value) && value.length === length && value.every((item) => typeof item === 'number' || item === null);

const text = expecting('text', (value) => typeof value === 'string');
const count = expecting('a count', (value) => Number.isInteger(value) && Number(value) >= 0);
const point = expecting('a point', (value) => isNumbers(value, 3) && (value as unknown[]).every(Number.isFinite));
const measured = expecting('a value', (value) => isNumbers([value], 1) || isNumbers(value, 2));
const threshold = expecting(
  'a number or a range',
  (value) => typeof value === 'number' || (isRecord(value) && isNumbers([value.min, value.max], 2)),
);
const oneOf = (...words: string[]): Check => expecting(words.join(' or '), (value) => words.includes(value as string));

const severity = oneOf('error', 'warning');
const subject = { elements: listOf(count), part: text, file: optional(text) };

/** The fields that a comparison reads. */
const checkReport = objectOf({
  verdict: oneOf('pass', 'warn', 'fail', 'incomplete'),
  model: objectOf({ name: text, sha256: text, counts: objectOf({ parts: count }) }),
  requirement: objectOf({
    criteria: listOf(
      objectOf({ criterion: text, severity, threshold: optional(threshold), threshold_2: optional(threshold) }),
    ),
  }),
  results: listOf(
    objectOf({
      criterion: text,
      severity,
      unit: optional(text),
      defect_count: count,
      defects: listOf(
        objectOf({
          ...subject,
          kind: text,
          value: optional(measured),
          position: optional(point),
          extremes: listOf(objectOf({})),
        }),
      ),
      not_inspected: listOf(objectOf(subject)),
    }),
  ),
  notices: listOf(objectOf({ message: text })),
});

/** Reads what `check --format json` wrote: one report, or one a line. `name` is the file's, for messages. */
export function parseReports(content: string | Uint8Array, name: string): Report[] {
  const refuse = (cause: string): never => {
    const remedy = 'Make one with: shapegate check MODEL --format json --max-defects all --output FILE';
    throw new InputError('usage', `${printable(name)} is not a usable report: ${cause}. ${remedy}`);
  };
  const documents = parseDocuments(decode(content).trim(), refuse);
  return documents.map((document) => {
    const fault = faultOf(document);
    return fault === undefined ? (document as Report) : refuse(fault);
  });
}

function decode(content: string | Uint8Array): string {
  if (typeof content === 'string') return content;
  // Windows PowerShell redirects output as UTF-16.
  return new TextDecoder(content[0] === 0xff && content[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(content);
}

function parseDocuments(json: string, refuse: (cause: string) => never): unknown[] {
  if (json === '') refuse('it is empty');
  const isOneALine = /^\{[^\n]*\}\s*\n\s*\{/.test(json);
  const texts = isOneALine ? json.split(/\s*\n\s*/) : [json];
  return texts.map((each, index): unknown => {
    try {
      return JSON.parse(each);
    } catch (error) {
      return refuse(
        `${isOneALine ? `report ${index + 1}` : 'it'} is not JSON (${printable((error as Error).message)})`,
      );
    }
  });
}

function faultOf(document: unknown): string | undefined {
  if (!isRecord(document) || typeof document.format !== 'number' || !('results' in document)) {
    return 'it is JSON of another kind';
  }
  if (document.format !== REPORT_FORMAT) {
    return `it has format ${document.format}, and this version reads format ${REPORT_FORMAT}`;
  }
  const fault = checkReport(document, 'report');
  if (fault !== undefined) return fault;
  const { results, requirement } = document as unknown as Report;
  const inStep =
    results.length === requirement.criteria.length &&
    results.every((result, index) => result.criterion === requirement.criteria[index].criterion);
  return inStep ? undefined : 'its results are not those of its requirement';
}
