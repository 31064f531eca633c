import { counted, formatCount, formatValue } from '../wording/numbers.js';
import type { Comparison, CriterionComparison, Revision } from './comparison.js';
import { defectLine } from './defect-line.js';
import type { DefectPair } from './defect-matching.js';
import { painter, printable, VERDICT_STYLES, type Style, type TextOptions } from './terminal.js';
import { bullets } from './text.js';

const SHOWN_DEFECTS = 5;

interface Section {
  readonly key: 'new' | 'worse' | 'undetermined' | 'remaining' | 'fixed';
  readonly title: string;
  readonly style: Style;
  readonly lines: (result: CriterionComparison) => string[];
}

const SECTIONS: readonly Section[] = [
  {
    key: 'new',
    title: 'new',
    style: 'red',
    lines: (result) => result.new.map((each) => defectLine(each, result.unit)),
  },
  {
    key: 'worse',
    title: 'worse',
    style: 'red',
    lines: ({ worse, unit }) => worse.map((pair) => worseLine(pair, unit)),
  },
  {
    key: 'undetermined',
    title: 'undetermined',
    style: 'magenta',
    lines: ({ undetermined, unit }) =>
      undetermined.map(({ side, defect, reason }) => `${defectLine(defect, unit)} (${side}; ${reason})`),
  },
  {
    key: 'remaining',
    title: 'still there',
    style: 'yellow',
    lines: ({ remaining, unit }) => remaining.map((pair) => defectLine(pair.current, unit)),
  },
  {
    key: 'fixed',
    title: 'fixed',
    style: 'green',
    lines: ({ fixed, unit }) => fixed.map((old) => defectLine(old, unit)),
  },
];

/** A comparison for a terminal, gravest news first. */
export function formatComparison(comparison: Comparison, options: TextOptions = {}): string {
  const paint = painter(options);
  const revision = ({ name, verdict }: Revision): string =>
    `${paint(printable(name), 'bold')} (${paint(verdict, VERDICT_STYLES[verdict])})`;
  const blocks = [[`${revision(comparison.baseline)} → ${revision(comparison.current)}`]];
  for (const { key, title, style, lines } of SECTIONS) {
    for (const result of comparison.results.filter((each) => each[key].length > 0)) {
      const count = result[key].length;
      const head = `${paint(title, 'bold', style)} ${paint(printable(result.criterion), 'bold')}`;
      blocks.push([
        `${head}: ${counted(count, result.severity)}`,
        ...bullets(lines(result).slice(0, SHOWN_DEFECTS), count),
      ]);
    }
  }
  const { summary } = comparison;
  const totals = SECTIONS.filter(({ key }) => key !== 'undetermined' || summary[key] > 0).map(
    ({ key, title }) => `${formatCount(summary[key])} ${title}`,
  );
  if (summary.unlisted > 0)
    totals.push(`${formatCount(summary.unlisted)} not compared because the reports do not list them`);
  blocks.push([paint(totals.join(', '), 'bold')]);
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

function worseLine({ baseline, current }: DefectPair, unit: string | undefined): string {
  const was = [
    baseline.value !== undefined && formatValue(baseline.value, unit),
    current.extremes.length > baseline.extremes.length &&
      `at ${counted(baseline.extremes.length, 'place')}, now ${current.extremes.length}`,
  ];
  return `${defectLine(current, unit)} (was ${was.filter(Boolean).join(' ')})`;
}
