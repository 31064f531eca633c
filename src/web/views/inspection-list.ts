import { hasEnded, type Inspection, type InspectionPage, type ListQuery } from '../../client/index.js';
import { VERDICT_TITLES } from '../../wording/verdicts.js';
import { element, fill, type Child } from '../dom.js';
import { linkTo, type Route, type View } from '../route.js';
import { api } from '../session.js';
import { button, field, select, table } from '../widgets/controls.js';
import { emptyState, messageOf } from '../widgets/states.js';
import { dateFields, dateQuery, filterBar, inputField } from './filters.js';
import {
  describeOutcome,
  inspectionProgress,
  LABEL_TITLES,
  labelChips,
  STATUS_TITLES,
  statusBadge,
  timeOf,
} from './inspection-status.js';

/** The other parameters of the link are labels. */
const NOT_LABELS = ['verdict', 'status', 'from', 'to'];
const REFRESH_MS = 3000;
/** The most inspections that the API lists at once. */
const MAX_PAGE = 500;

export async function inspectionListView(route: Route): Promise<View> {
  const { query } = route;
  const labels = [...query].filter(([name]) => !NOT_LABELS.includes(name));
  const listQuery = {
    verdict: query.get('verdict') ?? undefined,
    status: query.get('status') ?? undefined,
    label: labels.map(([name, value]) => `${name}:${value}`),
    ...dateQuery(route),
  } as ListQuery;
  const page = await api().listInspections(listQuery);
  const choice = (name: string, title: string, titles: Readonly<Record<string, string>>): HTMLElement =>
    field(title, select(name, [['', 'Any'], ...Object.entries(titles)], query.get(name) ?? ''));
  const labelNames = new Set(['supplier', 'part_number', ...labels.map(([name]) => name)]);
  const filters = filterBar(
    route,
    choice('verdict', 'Verdict', VERDICT_TITLES),
    choice('status', 'Status', STATUS_TITLES),
    [...labelNames].map((name) => inputField(route, name, LABEL_TITLES.get(name) ?? name)),
    dateFields(route),
  );
  const list = element(
    'div',
    { class: 'card' },
    page.items.length > 0 ? rowsOf(route, page, listQuery) : nothingListed(route),
  );
  return {
    title: 'Inspections',
    content: element('div', { class: 'page' }, element('h1', {}, 'Inspections'), filters, list),
  };
}

function nothingListed({ query }: Route): HTMLElement {
  if (query.size > 0) return emptyState('cube', 'No inspection matches', 'Clear a filter to see more.');
  const check = element('a', { class: 'button primary', href: linkTo([]) }, 'Check a model');
  return emptyState(
    'cube',
    'No inspections yet',
    'Models that are checked here or through the API appear in this list.',
    check,
  );
}

function rowsOf({ signal }: Route, first: InspectionPage, listQuery: ListQuery): Child {
  const body = element('tbody');
  const foot = element('div', { class: 'table-foot' });
  const unfinished = new Map<string, HTMLElement>();
  const show = (inspection: Inspection, row: HTMLElement): void => {
    fill(row, cellsOf(inspection));
    if (hasEnded(inspection)) unfinished.delete(inspection.id);
    else unfinished.set(inspection.id, row);
  };
  const append = ({ items, next_cursor: cursor }: InspectionPage): void => {
    for (const inspection of items) show(inspection, body.appendChild(element('tr')));
    fill(foot, cursor && button('Show older', () => loadOlder(cursor)));
  };
  const loadOlder = (cursor: string): void => {
    fill(foot, 'Loading…');
    const retry = (error: unknown): void =>
      fill(
        foot,
        messageOf(error),
        button('Try again', () => loadOlder(cursor)),
      );
    api()
      .listInspections({ ...listQuery, cursor })
      .then(append, retry);
  };
  const update = async (): Promise<void> => {
    if (unfinished.size === 0 || document.hidden) return;
    for (const inspection of (await api().listInspections({ limit: MAX_PAGE })).items) {
      const row = unfinished.get(inspection.id);
      if (row) show(inspection, row);
    }
  };
  // A failed update leaves the rows as they are until the next.
  const timer = signal.aborted ? undefined : setInterval(() => void update().catch(() => undefined), REFRESH_MS);
  signal.addEventListener('abort', () => clearInterval(timer));
  append(first);
  return [table(['Model', 'Verdict', 'Findings', 'Requirement', 'Labels', 'Uploaded'], body), foot];
}

function cellsOf(inspection: Inspection): HTMLElement[] {
  const cells = [
    element('a', { class: 'model-name', href: linkTo(['inspections', inspection.id]) }, inspection.model.name),
    statusBadge(inspection),
    hasEnded(inspection) ? describeOutcome(inspection) : inspectionProgress(inspection),
    inspection.requirement_name,
    labelChips(inspection),
    timeOf(inspection.created_at),
  ];
  return cells.map((cell) => element('td', {}, cell));
}
