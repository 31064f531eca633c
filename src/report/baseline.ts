import { InputError } from '../errors.js';
import type { CriterionResult, Defect, Report, Verdict } from '../inspection/report.js';
import { statusOf, verdictOf } from '../inspection/verdict.js';
import { compareReports, type CriterionComparison } from './comparison.js';
import { openCount, type GatedDefect, type GatedReport, type GatedResult } from './gated-report.js';
import { printable } from './terminal.js';

export { parseReports } from './stored-report.js';

/**
 * Marks each defect as known, new or worse, and judges the report again with the known ones as mere warnings. What
 * cannot be shown to be known still counts, so `report` should list all its defects.
 */
export function applyBaseline(report: Report, baseline: Report): GatedReport {
  const comparison = compareReports(baseline, report);
  const results = report.results.map((result, index) => markDefects(result, comparison.results[index]));
  const { name, sha256 } = baseline.model;
  return { ...report, verdict: gatedVerdict(report, results), baseline: { name, sha256 }, results };
}

/** The baseline of a model's name. A new model has none. */
export function baselineFor(report: Report, baselines: readonly Report[]): Report | undefined {
  const { name, sha256 } = report.model;
  const named = baselines.filter(({ model }) => model.name === name);
  const identical = named.find(({ model }) => model.sha256 === sha256);
  if (identical || named.length <= 1) return identical ?? named[0];
  throw new InputError(
    'usage',
    `The baseline has ${named.length} reports on models named "${printable(name)}". Give each a baseline of its own.`,
  );
}

function markDefects(result: CriterionResult, changes: CriterionComparison): GatedResult {
  const marks = new Map<Defect, GatedDefect['baseline']>();
  for (const defect of changes.new) marks.set(defect, 'new');
  for (const { current } of changes.worse) marks.set(current, 'worse');
  for (const { current } of changes.remaining) marks.set(current, 'known');
  const defects = result.defects.map((defect) => ({ ...defect, baseline: marks.get(defect) ?? 'undetermined' }));
  return { ...result, known_count: changes.remaining.length, defects };
}

function gatedVerdict(report: Report, results: readonly GatedResult[]): Verdict {
  const forgiven = (result: GatedResult): CriterionResult[] => {
    const open = openCount(result);
    const rest = { ...result, defect_count: open, status: statusOf(open, result.not_inspected.length) };
    return result.known_count ? [rest, { ...result, severity: 'warning' }] : [rest];
  };
  return verdictOf(results.flatMap(forgiven), report.notices);
}
