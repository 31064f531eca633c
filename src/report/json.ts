import type { Report } from '../inspection/report.js';

/** A defect lies this deep: report, results, one result, defects. From there on a value is written on one line. */
const DEPTH_OF_A_DEFECT = 4;

/** On one line, a report or a result that lists no more defects and left-out elements than this is one piece. */
const FEW_ENTRIES = 500;

function isNested(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Of a report or a result; Infinity of anything else. */
function countEntries({ results, defects, not_inspected = [] }: Partial<Report & Report['results'][number]>): number {
  if (defects) return defects.length + not_inspected.length;
  return results?.reduce((sum, result) => sum + countEntries(result), 0) ?? Infinity;
}

function isOnePiece(value: object, depth: number, indented: boolean): boolean {
  if (depth === DEPTH_OF_A_DEFECT) return true;
  if (!indented && countEntries(value) <= FEW_ENTRIES) return true;
  return depth > 1 && !Object.values(value).some(isNested);
}

function* pieces(value: unknown, depth: number, indented: boolean): Generator<string> {
  if (!isNested(value) || isOnePiece(value, depth, indented)) {
    yield JSON.stringify(value);
    return;
  }
  const isList = Array.isArray(value);
  const lineBreak = (level: number): string => (indented ? `\n${'  '.repeat(level)}` : '');
  let separator = '';
  yield isList ? '[' : '{';
  for (const [key, member] of Object.entries(value)) {
    if (member === undefined) continue;
    yield separator + lineBreak(depth + 1) + (isList ? '' : JSON.stringify(key) + (indented ? ': ' : ':'));
    yield* pieces(member, depth + 1, indented);
    separator = ',';
  }
  yield (separator === '' ? '' : lineBreak(depth)) + (isList ? ']' : '}');
}

/** A report as JSON and a line break, in pieces, for a full list of defects can outgrow the longest string. */
export function* jsonPieces(report: Report, layout: 'indented' | 'one-line'): Generator<string> {
  yield* pieces(report, 0, layout === 'indented');
  yield '\n';
}
