import { findCriterion } from '../criteria/catalogue.js';
import { UNITS } from '../criteria/description.js';
import type { ResolvedEntry } from '../requirement/requirement.js';
import { counted, formatBytes, formatCount, formatValue, withUnit } from '../wording/numbers.js';
import { describeCounts, describeThreshold, describeTotals, titleOf } from '../wording/phrases.js';
import { VERDICT_TITLES } from '../wording/verdicts.js';
import { defectLine, gravestFirst, noticeLine, notInspectedLine } from './defect-line.js';
import type { GatedReport, GatedResult } from './gated-report.js';
import { escapeMarkup } from './markup.js';
import { printable } from './terminal.js';

/** Keeps a record of a bad model to a few pages. The interactive view has the rest. */
const PRINTED_ITEMS = 20;

const text = (content: string): string => escapeMarkup(printable(content));

export function headMarkup({ verdict, model, results, requirement }: GatedReport): string {
  const facts = [describeTotals(results), requirement.name && `requirement ${requirement.name}`].filter(Boolean);
  return `<header class="result-head">
<span class="badge ${verdict}">${VERDICT_TITLES[verdict]}</span>
<div class="result-title"><h1>${text(model.name)}</h1><p>${text(facts.join(' · '))}</p></div>
<div class="actions"></div>
</header>`;
}

/** The quality record: plain HTML, which needs no script and is what a printer gets. */
export function recordMarkup(report: GatedReport, date: Date): string {
  const { results, requirement, notices } = report;
  const headings = ['Criterion', 'Severity', 'Threshold', 'Inspected', 'Defects', 'Not inspected', 'Worst', 'Status'];
  const findings = results.filter((result) => result.status !== 'pass').map(findingsMarkup);
  return `<article class="record">
<h2>Shape quality record</h2>
${factsMarkup(report, date)}
${notices.length > 0 ? `<h2>Notices</h2>${listMarkup(gravestFirst(notices), noticeLine)}` : ''}
${findings.length > 0 ? `<h2>Findings</h2>${findings.join('\n')}` : ''}
<h2>Criteria</h2>
<table><thead><tr>${headings.map((heading) => `<th scope="col">${heading}</th>`).join('')}</tr></thead><tbody>
${results.map((result, index) => rowMarkup(result, requirement.criteria[index])).join('\n')}
</tbody></table>
</article>`;
}

function factsMarkup({ model, requirement, software, verdict, baseline }: GatedReport, date: Date): string {
  const criteria = counted(requirement.criteria.length, 'criterion', 'criteria');
  const facts = {
    Verdict: VERDICT_TITLES[verdict],
    Model: `${model.name} (${formatBytes(model.bytes)}; ${describeCounts(model.counts)})`,
    'SHA-256': model.sha256,
    Schema: model.schema,
    Exporter: model.exporter,
    Requirement: requirement.name ? `${requirement.name} (${criteria})` : criteria,
    Baseline: baseline && `${baseline.name} (SHA-256 ${baseline.sha256})`,
    Software: `${software.name} ${software.version}`,
    'Report made': `${date.toISOString().slice(0, 'YYYY-MM-DD hh:mm'.length).replace('T', ' ')} UTC`,
  };
  const rows = Object.entries(facts).map(([name, value]) =>
    value ? `<div><dt>${name}</dt><dd>${text(value)}</dd></div>` : '',
  );
  return `<dl class="facts">${rows.join('\n')}</dl>`;
}

/** The criterion's own attributes and options. */
function settingsOf(entry: ResolvedEntry): string {
  const criterion = findCriterion(entry.criterion);
  const attributes = Object.entries(criterion?.attributes ?? {}).map(
    ([name, { quantity }]) => `${name} ${withUnit(String(Number(entry[name])), UNITS[quantity])}`,
  );
  const options = Object.keys(criterion?.options ?? {}).filter((name) => entry[name] === true);
  return [...attributes, ...options].join(', ').replaceAll('_', ' ');
}

function rowMarkup(result: GatedResult, entry: ResolvedEntry): string {
  const { status, severity, worst, unit } = result;
  const cells = [
    severity,
    describeThreshold(entry, findCriterion(result.criterion), unit) ?? '',
    ...[result.inspected, result.defect_count, result.not_inspected.length].map(formatCount),
    worst === undefined ? '' : formatValue(worst, unit),
  ];
  const tone = status === 'fail' && severity === 'warning' ? 'warn' : status;
  const name = `<td>${text(titleOf(result.criterion))}<small>${text(settingsOf(entry))}</small></td>`;
  return `<tr>${name}${cells.map((cell) => `<td>${text(cell)}</td>`).join('')}<td class="status ${tone}">${tone}</td></tr>`;
}

function findingsMarkup(result: GatedResult): string {
  const criterion = findCriterion(result.criterion);
  const codes = result.codes.length > 0 ? ` (${result.codes.join(', ')})` : '';
  const advice =
    criterion && result.defect_count > 0 ? `<p>${text(`${criterion.summary} To mend: ${criterion.remedy}`)}</p>` : '';
  const defects = listMarkup(
    result.defects,
    (defect) => defectLine(defect, result.unit) + (defect.baseline ? ` [${defect.baseline}]` : ''),
    result.defect_count,
  );
  const missed = listMarkup(result.not_inspected, (entry) => `Not inspected: ${notInspectedLine(entry)}`);
  return `<h3>${text(`${titleOf(result.criterion)}${codes}: ${describeTotals([result])}`)}</h3>${advice}${defects}${missed}`;
}

function listMarkup<Item>(
  items: readonly Item[],
  lineOf: (item: Item) => string,
  total: number = items.length,
): string {
  const lines = items.slice(0, PRINTED_ITEMS).map(lineOf);
  if (total > lines.length) lines.push(`${formatCount(total - lines.length)} not listed here`);
  return lines.length > 0 ? `<ul>${lines.map((line) => `<li>${text(line)}</li>`).join('\n')}</ul>` : '';
}
