import { findCriterion } from '../criteria/catalogue.js';
import type { Value } from '../criteria/measurement.js';
import type { Subject } from '../inspection/report.js';
import type { ResolvedEntry } from '../requirement/requirement.js';
import { counted } from '../wording/numbers.js';
import { describeDetails, describeElements, describeThreshold } from '../wording/phrases.js';
import { noticeLine } from './defect-line.js';
import type { GatedReport, GatedResult } from './gated-report.js';
import { printable } from './terminal.js';

const COLUMNS = [
  'model',
  'verdict',
  'criterion',
  'codes',
  'severity',
  'finding',
  'part',
  'file',
  'kind',
  'elements',
  'value',
  'unit',
  'angle',
  'threshold',
  'x',
  'y',
  'z',
  'message',
  'baseline',
] as const;

type Cell = string | number | undefined;
type Row = Readonly<Partial<Record<(typeof COLUMNS)[number], Cell>>>;

/** Without it, Excel reads the file in the system's code page. */
const BYTE_ORDER_MARK = '\ufeff';

/** Text that a spreadsheet would take for a formula. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;
const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*';
/** Text that a spreadsheet would turn into a number, a date or a truth value: part numbers such as 00123 or 12-05. */
const NOT_TEXT = new RegExp(`^(?:[\\d .,:/e+-]*\\d%?|true|false|${MONTH}[ /-]?\\d+|\\d+[ /-]${MONTH})$`, 'i');

/** RFC 4180, with a row for each defect, element not inspected, passed criterion and notice. */
export function formatCsv(reports: readonly GatedReport[]): string {
  const lines = reports.flatMap(rowsOf).map((row) => COLUMNS.map((column) => formatCell(row[column])).join(','));
  return `${BYTE_ORDER_MARK}${[COLUMNS.join(','), ...lines].join('\r\n')}\r\n`;
}

function rowsOf({ model, verdict, requirement, results, notices }: GatedReport): Row[] {
  const rows: Row[] = [
    ...results.flatMap((result, index) => resultRows(result, requirement.criteria[index])),
    ...notices.map((notice) => ({ finding: notice.incomplete ? 'incomplete' : 'notice', message: noticeLine(notice) })),
  ];
  return rows.map((row) => ({ model: model.name, verdict, ...row }));
}

function resultRows(result: GatedResult, entry: ResolvedEntry): Row[] {
  const { criterion, severity, unit } = result;
  const rows = result.defects.map((defect): Row => {
    const [x, y, z] = defect.position ?? [];
    const { kind, baseline } = defect;
    const message = describeDetails(defect);
    return {
      finding: 'defect',
      ...subjectCells(defect),
      ...valueCells(defect.value),
      kind,
      x,
      y,
      z,
      message,
      baseline,
    };
  });
  const unlisted = result.defect_count - result.defects.length;
  if (unlisted > 0) rows.push({ finding: 'not listed', message: counted(unlisted, 'further defect') });
  for (const each of result.not_inspected) {
    rows.push({ finding: 'not inspected', ...subjectCells(each), message: each.reason });
  }
  if (rows.length === 0) rows.push({ finding: 'pass', message: `${result.inspected} inspected` });
  const threshold = describeThreshold(entry, findCriterion(criterion), unit);
  return rows.map((row) => ({ criterion, codes: result.codes.join(' '), severity, unit, threshold, ...row }));
}

function subjectCells({ part, file, elements }: Subject): Row {
  return { part, file, elements: describeElements(elements) };
}

function valueCells(value: Value | undefined): Row {
  return typeof value === 'object' && value !== null ? { angle: value[0], value: value[1] } : { value };
}

function formatCell(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = printable(FORMULA.test(cell) || NOT_TEXT.test(cell.trim()) ? `'${cell}` : cell);
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
