import type { StatisticsGroup, Tally, Verdict } from '../../client/index.js';
import { counted, formatCount } from '../../wording/numbers.js';
import { titleOf } from '../../wording/phrases.js';
import { VERDICT_TITLES } from '../../wording/verdicts.js';
import { element, type Child } from '../dom.js';
import { linkTo, type Route, type View } from '../route.js';
import { api } from '../session.js';
import { field, select, table } from '../widgets/controls.js';
import { emptyState } from '../widgets/states.js';
import { dateFields, dateQuery, filterBar } from './filters.js';
import { LABEL_TITLES } from './inspection-status.js';

const VERDICTS: readonly Verdict[] = ['pass', 'warn', 'incomplete', 'fail'];
const PERIODS = ['day', 'week', 'month'] as const;
const SHOWN_PERIODS = 24;
const DEFECTS_PER_GROUP = 2;

export async function statisticsView(route: Route): Promise<View> {
  const label = route.query.get('by') ?? 'supplier';
  const period = PERIODS.find((each) => each === route.query.get('period')) ?? 'week';
  const [byLabel, byPeriod] = await Promise.all(
    [{ group_by: label }, { period }].map((grouping) => api().getStatistics({ ...grouping, ...dateQuery(route) })),
  );
  const labelTitle = LABEL_TITLES.get(label) ?? label;
  const filters = filterBar(
    route,
    field('Group by', select('by', new Map([...LABEL_TITLES, [label, labelTitle]]), label)),
    field(
      'Period',
      select(
        'period',
        PERIODS.map((each) => [each, titleOf(each)]),
        period,
      ),
    ),
    dateFields(route),
  );
  const { total } = byLabel;
  const charts =
    total.completed + total.failed === 0
      ? element(
          'div',
          { class: 'card' },
          emptyState('chart', 'No figures yet', 'No inspection has ended in this time.'),
        )
      : [
          keyFigures(total),
          chart(
            `Pass rate by ${labelTitle.toLowerCase()}`,
            legend(),
            groupTable(route, byLabel.groups, label, labelTitle),
          ),
          element(
            'div',
            { class: 'chart-pair' },
            chart('Commonest defects', 'inspections that have them', defectBars(total)),
            chart(
              `Verdicts and pass rate by ${period}`,
              undefined,
              periodColumns(byPeriod.groups.slice(-SHOWN_PERIODS)),
            ),
          ),
        ];
  return {
    title: 'Statistics',
    content: element('div', { class: 'page' }, element('h1', {}, 'Statistics'), filters, charts),
  };
}

function percent(rate: number | null): string {
  // Rounding must not turn one failure in a thousand into 100%.
  return rate === null ? '–' : `${Math.floor(100 * rate + 1e-9)}%`;
}

function chart(title: string, aside: Child, content: Child): HTMLElement {
  const head = element('header', {}, element('h2', {}, title), element('small', {}, aside));
  return element('section', { class: 'card chart' }, head, content);
}

function keyFigures({ completed, failed, verdicts, pass_rate }: Tally): HTMLElement {
  const figures = {
    'Pass rate': percent(pass_rate),
    Inspected: formatCount(completed),
    Failed: formatCount(verdicts.fail),
    Incomplete: formatCount(verdicts.incomplete),
    'Could not run': formatCount(failed),
  };
  const cards = Object.entries(figures).map(([name, figure]) =>
    element('div', { class: 'card' }, element('dt', {}, name), element('dd', {}, figure)),
  );
  return element('dl', { class: 'key-figures' }, cards);
}

function legend(): Child {
  return VERDICTS.map((verdict) => element('span', { class: `legend ${verdict}` }, VERDICT_TITLES[verdict]));
}

/** A stacked bar; `rest` is the empty share that follows the segments. */
function bar(
  segments: readonly (readonly [tone: string, size: number])[],
  rest: number,
  description: string,
): HTMLElement {
  const pieces = [...segments, ['rest', rest] as const].flatMap(([tone, size]) => {
    const piece = element('span', { class: tone });
    piece.style.flexGrow = String(size);
    return size > 0 ? [piece] : [];
  });
  return element('div', { class: 'bar', role: 'img', 'aria-label': description, title: description }, pieces);
}

function verdictBar({ verdicts }: Tally, rest: number): HTMLElement {
  const description = VERDICTS.map((verdict) => `${VERDICT_TITLES[verdict]}: ${verdicts[verdict]}`).join(', ');
  return bar(
    VERDICTS.map((verdict) => [verdict, verdicts[verdict]]),
    rest,
    description,
  );
}

function groupTable({ query }: Route, groups: readonly StatisticsGroup[], label: string, title: string): HTMLElement {
  const dates = { from: query.get('from') ?? undefined, to: query.get('to') ?? undefined };
  const lowestFirst = groups.toSorted((a, b) => (a.pass_rate ?? 1) - (b.pass_rate ?? 1));
  const rows = lowestFirst.map((group) => {
    const commonest = group.commonest_defects.slice(0, DEFECTS_PER_GROUP);
    const cells = [
      group.label === null
        ? element('small', {}, 'Not given')
        : element(
            'a',
            { class: 'model-name', href: linkTo(['inspections'], { [label]: group.label, ...dates }) },
            group.label,
          ),
      formatCount(group.completed),
      element('div', { class: 'rate' }, element('strong', {}, percent(group.pass_rate)), verdictBar(group, 0)),
      commonest.map(({ criterion, inspections }) =>
        element('div', {}, titleOf(criterion), element('small', {}, ` in ${inspections}`)),
      ),
    ];
    return element(
      'tr',
      {},
      cells.map((cell) => element('td', {}, cell)),
    );
  });
  return table([title, 'Inspected', 'Pass rate', 'Commonest defects'], element('tbody', {}, rows));
}

function defectBars({ commonest_defects }: Tally): HTMLElement {
  if (commonest_defects.length === 0) return emptyState('pass', 'No defects', 'No inspection in this time found one.');
  const most = commonest_defects[0].inspections;
  const rows = commonest_defects.flatMap(({ criterion, inspections, defects }) => [
    element('a', { href: linkTo(['criteria'], { search: criterion }) }, titleOf(criterion)),
    bar(
      [['accent', inspections]],
      most - inspections,
      `${counted(defects, 'defect')} in ${counted(inspections, 'inspection')}`,
    ),
    element('strong', {}, formatCount(inspections)),
  ]);
  return element('div', { class: 'defect-bars' }, rows);
}

function periodColumns(groups: readonly StatisticsGroup[]): HTMLElement {
  const most = Math.max(...groups.map((group) => group.completed));
  const columns = groups.map((group) => {
    const day = new Date(group.period ?? '').toLocaleDateString(undefined, {
      day: 'numeric',
      month: 'short',
      timeZone: 'UTC',
    });
    const rate = element('strong', {}, percent(group.pass_rate));
    return element('div', {}, verdictBar(group, most - group.completed), rate, element('small', {}, day));
  });
  return element('div', { class: 'period-columns' }, columns);
}
