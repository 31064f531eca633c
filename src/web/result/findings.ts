import type { Criterion, CriterionResult, Defect, Report } from '../../client/index.js';
import { counted, formatCount, formatValue } from '../../wording/numbers.js';
import { describeThreshold, titleOf, type Thresholds } from '../../wording/phrases.js';
import type { Target } from '../viewer/locate.js';
import type { Tone } from '../widgets/states.js';

export type Catalogue = ReadonlyMap<
  string,
  Pick<Criterion, 'summary' | 'remedy' | 'clause' | 'threshold' | 'threshold_2'>
>;

/** A line of the list that can be chosen: a defect, or an element that was not inspected. */
export interface Finding extends Target {
  /** Names it in a link. */
  readonly key: string;
  readonly criterion: string;
  readonly label: string;
  /** The entity numbers to tell. `elements` are those to mark. */
  readonly subject: Pick<Defect, 'elements'> & Partial<Defect>;
  readonly value?: string;
  readonly threshold?: string;
  readonly note?: string;
}

/** The findings of one criterion. */
export interface FindingGroup {
  readonly criterion: string;
  readonly tone: Tone;
  /** Further criteria with the very same findings. */
  readonly alike?: readonly string[];
  readonly count: number;
  readonly facts: string;
  readonly findings: readonly Finding[];
}

export interface Section {
  readonly title: string;
  readonly tone: Tone;
  readonly groups: readonly FindingGroup[];
}

type Context = Pick<Finding, 'key' | 'criterion' | 'tone' | 'label' | 'threshold' | 'note'>;

export function defectFinding(defect: Defect, unit: string | undefined, context: Context): Finding {
  const { part, file, kind, elements, position, extremes } = defect;
  const related = [...new Set(extremes.flatMap((extreme) => extreme.elements))].filter((id) => !elements.includes(id));
  // To colour a whole shell would drown the few edges or faces that are at fault in it.
  const isDrowning = (kind === 'shell' || kind === 'solid') && related.length > 0;
  return {
    ...context,
    part,
    file,
    elements: isDrowning ? [] : elements,
    position,
    subject: defect,
    related,
    anchor: extremes.at(0)?.elements.at(0),
    places: extremes.map((extreme) => extreme.points),
    value: defect.value === undefined ? undefined : formatValue(defect.value, unit),
  };
}

export function thresholdOf(report: Report, index: number, catalogue: Catalogue): string | undefined {
  const { criterion, unit } = report.results[index];
  const { threshold, threshold_2 } = catalogue.get(criterion) ?? {};
  // A report's thresholds are resolved to numbers.
  return describeThreshold(
    report.requirement.criteria[index] as Thresholds,
    { threshold, threshold2: threshold_2 },
    unit,
  );
}

/** Errors, what was not inspected, and warnings: in the order in which they decide the verdict. */
export function reportSections(report: Report, catalogue: Catalogue): Section[] {
  const defects = (severity: CriterionResult['severity']): FindingGroup[] =>
    report.results.flatMap((result, index) =>
      result.severity === severity && result.defect_count > 0
        ? [defectGroup(result, index, thresholdOf(report, index, catalogue))]
        : [],
    );
  return [
    { title: 'Errors', tone: 'fail', groups: defects('error') },
    { title: 'Not inspected', tone: 'incomplete', groups: missedGroups(report.results) },
    { title: 'Warnings', tone: 'warn', groups: defects('warning') },
  ];
}

/** A report that was held against a baseline says this of each defect. */
const BASELINE_NOTES: Readonly<Record<string, string>> = {
  known: 'Known from the baseline, and no worse.',
  new: 'New since the baseline.',
  worse: 'Worse than in the baseline.',
  undetermined: 'The baseline cannot show whether this is new.',
};

function defectGroup(result: CriterionResult, index: number, threshold: string | undefined): FindingGroup {
  const { criterion, severity, unit, worst } = result;
  const [tone, label] = severity === 'error' ? (['fail', 'Error'] as const) : (['warn', 'Warning'] as const);
  const facts = [worst !== undefined && `worst ${formatValue(worst, unit)}`, threshold && `threshold ${threshold}`];
  return {
    criterion,
    tone,
    count: result.defect_count,
    facts: facts.filter(Boolean).join(' · ') || `of ${formatCount(result.inspected)} inspected`,
    findings: result.defects.map((defect: Defect & { baseline?: string }, at) => {
      const note = BASELINE_NOTES[defect.baseline ?? ''];
      return defectFinding(defect, unit, { key: `${index}.${at}`, criterion, tone, label, threshold, note });
    }),
  };
}

/** One broken entity stops many criteria, so those that missed the same elements for the same reasons are one group. */
function missedGroups(results: readonly CriterionResult[]): FindingGroup[] {
  const byContent = new Map<string, number[]>();
  for (const [index, { not_inspected }] of results.entries()) {
    const content = JSON.stringify(not_inspected);
    if (not_inspected.length > 0) byContent.set(content, [...(byContent.get(content) ?? []), index]);
  }
  return [...byContent.values()].map((indices) =>
    missedGroup(
      indices.map((index) => results[index]),
      indices[0],
    ),
  );
}

function missedGroup(results: readonly CriterionResult[], index: number): FindingGroup {
  const [criterion, ...alike] = results.map((result) => result.criterion);
  const also = alike.length > 0 ? ` Also not inspected for: ${alike.map(titleOf).join(', ')}.` : '';
  const findings = results[0].not_inspected.map(({ reason, ...subject }, at): Finding => {
    const note = `${reason.charAt(0).toUpperCase()}${reason.slice(1)}.${also}`;
    const context = { key: `${index}.n${at}`, criterion, tone: 'incomplete', label: 'Not inspected', note } as const;
    return { ...subject, ...context, subject, related: [], places: [] };
  });
  const risk = results.some(({ severity }) => severity === 'error') ? 'may hide errors' : 'may hide warnings';
  const facts = alike.length > 0 ? `and ${counted(alike.length, 'other criterion', 'other criteria')} · ${risk}` : risk;
  return { criterion, alike, tone: 'incomplete', count: findings.length, facts, findings };
}
