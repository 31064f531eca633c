import { findCriterion } from '../criteria/catalogue.js';
import type { ResolvedEntry } from '../requirement/requirement.js';
import { counted, formatCount, formatValue } from '../wording/numbers.js';
import { describeThreshold } from '../wording/phrases.js';
import { defectLine, noticeLine, notInspectedLine } from './defect-line.js';
import { openCount, openDefects, type GatedReport, type GatedResult } from './gated-report.js';
import { escapeMarkup } from './markup.js';
import { printable } from './terminal.js';

interface TestCase {
  readonly name: string;
  /** A `failure` is a defect and an `error` is something not inspected. Warnings have neither. */
  readonly outcome?: 'failure' | 'error';
  readonly message: string;
  readonly lines: readonly string[];
}

type Attributes = Readonly<Record<string, string | number>>;

/** JUnit XML for CI systems: a suite for each model and a case for each criterion. It is red when the gate is. */
export function formatJunit(reports: readonly GatedReport[]): string {
  const cases = reports.map(casesOf);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes({ name: 'shapegate', ...tally(cases.flat()) })}>`,
    ...reports.flatMap((report, index) => suiteLines(report, cases[index])),
    '</testsuites>\n',
  ].join('\n');
}

function casesOf({ results, requirement, notices }: GatedReport): TestCase[] {
  const used = new Map<string, number>();
  const cases = results.map((result, index) => {
    // CI systems merge cases of one name, and a criterion may stand twice.
    const turn = (used.get(result.criterion) ?? 0) + 1;
    used.set(result.criterion, turn);
    const name = turn > 1 ? `${result.criterion} (${turn})` : result.criterion;
    return criterionCase(name, result, requirement.criteria[index]);
  });
  const gaps = notices.filter((notice) => notice.incomplete).map(noticeLine);
  if (gaps.length > 0) cases.push({ name: 'model_is_complete', outcome: 'error', message: gaps[0], lines: gaps });
  return cases;
}

function criterionCase(name: string, result: GatedResult, entry: ResolvedEntry): TestCase {
  const criterion = findCriterion(result.criterion);
  const open = openCount(result);
  const missed = result.not_inspected.length;
  const threshold = describeThreshold(entry, criterion, result.unit);
  const message = [
    open > 0 && counted(open, 'defect'),
    open > 0 && result.worst !== undefined && `worst ${formatValue(result.worst, result.unit)}`,
    open > 0 && threshold !== undefined && `threshold ${threshold}`,
    missed > 0 && `${formatCount(missed)} not inspected`,
    result.known_count && `${formatCount(result.known_count)} known from the baseline`,
  ]
    .filter(Boolean)
    .join(', ');
  const defects = openDefects(result).map((defect) => defectLine(defect, result.unit));
  const lines = [
    ...defects,
    ...(open > defects.length ? [`${formatCount(open - defects.length)} not listed`] : []),
    ...result.not_inspected.map((each) => `not inspected: ${notInspectedLine(each)}`),
    ...(open > 0 && criterion ? [criterion.summary, `To mend: ${criterion.remedy}`] : []),
  ];
  if (result.severity === 'warning' || open + missed === 0) return { name, message, lines };
  return { name, outcome: open > 0 ? 'failure' : 'error', message, lines };
}

function suiteLines(report: GatedReport, cases: readonly TestCase[]): string[] {
  const { model, software, timing } = report;
  const time = ((timing.read_ms + timing.inspect_ms) / 1000).toFixed(3);
  const properties = {
    verdict: report.verdict,
    sha256: model.sha256,
    requirement: report.requirement.name ?? '',
    software: `${software.name} ${software.version}`,
  };
  return [
    `  <testsuite${attributes({ name: model.name, ...tally(cases), time })}>`,
    '    <properties>',
    ...Object.entries(properties).map(([name, value]) => `      <property${attributes({ name, value })}/>`),
    '    </properties>',
    ...cases.map((each) => caseElement(each, model.name)),
    '  </testsuite>',
  ];
}

function caseElement({ name, outcome, message, lines }: TestCase, classname: string): string {
  const start = `    <testcase${attributes({ classname, name })}`;
  if (message === '') return `${start}/>`;
  const child = outcome
    ? `<${outcome}${attributes({ message, type: name })}>${escapeMarkup(lines.join('\n'))}</${outcome}>`
    : `<system-out>${escapeMarkup([`warning: ${message}`, ...lines].join('\n'))}</system-out>`;
  return `${start}>\n      ${child}\n    </testcase>`;
}

function tally(cases: readonly TestCase[]): Attributes {
  const count = (outcome: TestCase['outcome']): number => cases.filter((each) => each.outcome === outcome).length;
  return { tests: cases.length, failures: count('failure'), errors: count('error') };
}

function attributes(values: Attributes): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${escapeMarkup(printable(String(value)))}"`)
    .join('');
}
