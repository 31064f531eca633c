import type { Comparison, Defect } from '../../client/index.js';
import { counted, formatCount, formatValue } from '../../wording/numbers.js';
import { element } from '../dom.js';
import { defectFinding, type Finding, type FindingGroup, type Section } from '../result/findings.js';
import { Workspace } from '../result/workspace.js';
import { linkTo, remember, type Route, type View } from '../route.js';
import { api, loadCatalogue } from '../session.js';
import { icon } from '../widgets/icon.js';
import { banner, verdictBadge, type Tone } from '../widgets/states.js';

type Result = Comparison['results'][number];

interface Change {
  readonly defect: Defect;
  /** Its entity numbers are the baseline's, and mean nothing in the model that is shown. */
  readonly old?: boolean;
  readonly note?: string;
}

interface Kind {
  readonly key: 'new' | 'worse' | 'undetermined' | 'remaining' | 'fixed';
  readonly title: string;
  readonly tone: Tone;
  readonly changes: (result: Result) => Change[];
}

const OLD_NOTE = 'The place is marked in the current model; the entity numbers are those of the baseline.';

function pairChanges(pairs: Result['worse'], unit: string | undefined): Change[] {
  return pairs.map(({ baseline: { value }, current }) => ({
    defect: current,
    note: value === undefined ? undefined : `In the baseline it measured ${formatValue(value, unit)}.`,
  }));
}

const KINDS: readonly Kind[] = [
  { key: 'new', title: 'New', tone: 'fail', changes: (result) => result.new.map((defect) => ({ defect })) },
  { key: 'worse', title: 'Worse', tone: 'fail', changes: ({ worse, unit }) => pairChanges(worse, unit) },
  {
    key: 'undetermined',
    title: 'Undetermined',
    tone: 'incomplete',
    changes: ({ undetermined }) =>
      undetermined.map(({ defect, side, reason }) => ({
        defect,
        old: side === 'baseline',
        note: side === 'baseline' ? `It may not be fixed: ${reason}. ${OLD_NOTE}` : `It may not be new: ${reason}.`,
      })),
  },
  {
    key: 'remaining',
    title: 'Still there',
    tone: 'warn',
    changes: ({ remaining, unit }) => pairChanges(remaining, unit),
  },
  {
    key: 'fixed',
    title: 'Fixed',
    tone: 'pass',
    changes: ({ fixed }) => fixed.map((defect) => ({ defect, old: true, note: OLD_NOTE })),
  },
];

function sectionOf({ key, title, tone, changes }: Kind, results: readonly Result[]): Section {
  const groups = results.map((result, index): FindingGroup => {
    const { criterion, unit, severity } = result;
    const findings = changes(result).map(({ defect, old, note }, at): Finding => {
      const finding = defectFinding(defect, unit, {
        key: `${key}.${index}.${at}`,
        criterion,
        tone,
        label: title,
        note,
      });
      return old ? { ...finding, elements: [], related: [], places: [], anchor: undefined } : finding;
    });
    return { criterion, tone, count: findings.length, facts: severity, findings };
  });
  return { title, tone, groups: groups.filter(({ count }) => count > 0) };
}

export async function comparisonView(route: Route, id: string, baselineId: string): Promise<View> {
  const [comparison, catalogue] = await Promise.all([api().getComparison(id, baselineId), loadCatalogue()]);
  const { baseline, current, summary } = comparison;
  const workspace = new Workspace({
    sections: KINDS.map((kind) => sectionOf(kind, comparison.results)),
    catalogue,
    above: bannerOf(comparison),
    loadMesh: () => api().getMesh(id, route.signal),
    chosen: route.query.get('finding') ?? undefined,
    onChoose: (finding) => remember(route, { finding }),
    signal: route.signal,
  });
  const revision = (inspection: string, { name, verdict }: Comparison['current']): HTMLElement =>
    element('span', {}, element('a', { href: linkTo(['inspections', inspection]) }, name), verdictBadge(verdict));
  const totals = KINDS.filter(({ key }) => key !== 'undetermined' || summary[key] > 0).map(({ key, title, tone }) =>
    element(
      'span',
      { class: `count ${summary[key] > 0 ? tone : 'neutral'}` },
      `${formatCount(summary[key])} ${title.toLowerCase()}`,
    ),
  );
  const swap = element(
    'a',
    { class: 'button', href: linkTo(['inspections', baselineId, 'compare', id]) },
    icon('compare'),
    'Swap',
  );
  const head = element(
    'header',
    { class: 'result-head' },
    element('h1', { class: 'result-title revisions' }, revision(baselineId, baseline), '→', revision(id, current)),
    element('div', { class: 'actions' }, totals, swap),
  );
  const content = element('div', { class: 'result' }, head, workspace.root);
  return { title: `${baseline.name} → ${current.name}`, content, start: () => workspace.start() };
}

function bannerOf({ summary }: Comparison): HTMLElement | undefined {
  if (summary.unlisted > 0) {
    return banner(
      'incomplete',
      'Not all was compared',
      `The reports leave ${counted(summary.unlisted, 'defect')} unlisted.`,
    );
  }
  const isEmpty = KINDS.every(({ key }) => summary[key] === 0);
  return isEmpty ? banner('neutral', 'Nothing to compare', 'Neither report lists a defect.') : undefined;
}
