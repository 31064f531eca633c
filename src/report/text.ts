import { findCriterion } from '../criteria/catalogue.js';
import type { ResolvedEntry } from '../requirement/requirement.js';
import { counted, formatCount, formatValue } from '../wording/numbers.js';
import { describeCounts, describeThreshold, describeTotals, hadNothingToInspect } from '../wording/phrases.js';
import { defectLine, gravestFirst, noticeLine, notInspectedLine } from './defect-line.js';
import { openCount, openDefects, type GatedReport, type GatedResult } from './gated-report.js';
import { painter, printable, VERDICT_STYLES, wrap, type Paint, type TextOptions } from './terminal.js';

const SHOWN_DEFECTS = 5;
const SHOWN_NOT_INSPECTED = 5;
const SHOWN_CRITERIA = 3;
const SHOWN_NOTICES = 8;
const INDENT = '    ';

const BASELINE_TAGS = { new: 'new: ', worse: 'worse: ', undetermined: 'not in the baseline: ', known: '' } as const;

/** The report for a terminal: what failed, where, and how to mend it, with the verdict last, where the eye lands. */
export function formatText(report: GatedReport, options: TextOptions = {}): string {
  const paint = painter(options);
  const failing = (severity: string): string[][] =>
    report.results.flatMap((result, index) =>
      result.severity === severity && openCount(result) > 0
        ? [failureLines(result, report.requirement.criteria[index], paint)]
        : [],
    );
  const blocks = [
    headLines(report, paint),
    ...failing('error'),
    ...failing('warning'),
    notInspectedLines(report, paint),
    noticeLines(report, paint),
    [verdictLine(report, paint)],
  ];
  const paragraphs = blocks.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return `${paragraphs.join('\n\n')}\n`;
}

function headLines({ model, requirement, baseline }: GatedReport, paint: Paint): string[] {
  const facts = [describeCounts(model.counts), model.schema, model.exporter].filter(Boolean).join(' · ');
  const criteria = counted(requirement.criteria.length, 'criterion', 'criteria');
  const against = `Requirement: ${requirement.name ? `${requirement.name}, ` : ''}${criteria}`;
  return [
    paint(printable(model.name), 'bold'),
    paint(printable(facts), 'dim'),
    paint(printable(baseline ? `${against} · Baseline: ${baseline.name}` : against), 'dim'),
  ];
}

function failureLines(result: GatedResult, entry: ResolvedEntry, paint: Paint): string[] {
  const criterion = findCriterion(result.criterion);
  const threshold = describeThreshold(entry, criterion, result.unit);
  const figures = [
    `${counted(result.defect_count, 'defect')} in ${formatCount(result.inspected)} inspected`,
    result.known_count ? `${formatCount(result.known_count)} known` : '',
    result.worst === undefined ? '' : `worst ${formatValue(result.worst, result.unit)}`,
    threshold === undefined ? '' : `threshold ${threshold}`,
  ];
  const label = paint(result.severity, 'bold', result.severity === 'error' ? 'red' : 'yellow');
  const codes = result.codes.length > 0 ? ` (${result.codes.join(', ')})` : '';
  const shown = openDefects(result).slice(0, SHOWN_DEFECTS);
  const places = shown.map((defect) => BASELINE_TAGS[defect.baseline ?? 'known'] + defectLine(defect, result.unit));
  return [
    `${label} ${paint(result.criterion, 'bold')}${codes}: ${figures.filter(Boolean).join(', ')}`,
    ...(criterion ? wrap(criterion.summary, INDENT) : []).map((line) => paint(line, 'dim')),
    ...bullets(places, shown.length > 0 ? openCount(result) : 0),
    ...(criterion ? wrap(`To mend: ${criterion.remedy}`, INDENT) : []),
  ];
}

/** One broken entity stops many criteria, so each element and reason is told once. */
function notInspectedLines({ results }: GatedReport, paint: Paint): string[] {
  const criteriaByLine = new Map<string, Set<string>>();
  for (const result of results) {
    for (const line of result.not_inspected.map(notInspectedLine)) {
      criteriaByLine.set(line, (criteriaByLine.get(line) ?? new Set<string>()).add(result.criterion));
    }
  }
  if (criteriaByLine.size === 0) return [];
  const shown = [...criteriaByLine].slice(0, SHOWN_NOT_INSPECTED).map(([line, criteria]) => {
    const others = criteria.size > SHOWN_CRITERIA ? ` and ${criteria.size - SHOWN_CRITERIA} more` : '';
    return `${line}\n${INDENT}  ${paint(`for ${[...criteria].slice(0, SHOWN_CRITERIA).join(', ')}${others}`, 'dim')}`;
  });
  const head = `${paint('not inspected', 'bold', 'magenta')}: these could not be measured, and may hide defects`;
  return [head, ...bullets(shown, criteriaByLine.size)];
}

function noticeLines({ notices }: GatedReport, paint: Paint): string[] {
  if (notices.length === 0) return [];
  const shown = gravestFirst(notices)
    .slice(0, SHOWN_NOTICES)
    .map((notice) => (notice.incomplete ? paint(noticeLine(notice), 'magenta') : noticeLine(notice)));
  return [paint('notices', 'bold'), ...bullets(shown, notices.length)];
}

function verdictLine({ verdict, model, results }: GatedReport, paint: Paint): string {
  const idle = results.filter(hadNothingToInspect).length;
  const passed = results.filter((result) => result.status === 'pass').length - idle;
  const rest = idle > 0 ? `, ${idle} had nothing to inspect` : '';
  const tally = `${passed} of ${counted(results.length, 'criterion', 'criteria')} passed${rest}`;
  const word = paint(verdict.toUpperCase(), 'bold', VERDICT_STYLES[verdict]);
  const totals = describeTotals(results);
  const caveat = verdict === 'incomplete' ? '; not all of the model could be inspected' : '';
  return `${word} ${printable(model.name)}: ${totals}; ${tally}${caveat}`;
}

/** An indented list of the first few of `total` items. */
export function bullets(shown: readonly string[], total: number): string[] {
  const lines = shown.map((item) => `${INDENT}- ${item}`);
  if (total > shown.length) lines.push(`${INDENT}  and ${formatCount(total - shown.length)} more`);
  return lines;
}
