import { hasEnded, type Inspection } from '../../client/index.js';
import { describeTotals } from '../../wording/phrases.js';
import { element, fill, type Child } from '../dom.js';
import { reportSections } from '../result/findings.js';
import { reportBanner, reportNotes } from '../result/report-notes.js';
import { Workspace } from '../result/workspace.js';
import { linkTo, refresh, remember, type Route, type View } from '../route.js';
import { api, loadCatalogue } from '../session.js';
import { button } from '../widgets/controls.js';
import { emptyState, errorState } from '../widgets/states.js';
import { compareButton, deleteButton, downloadButton } from './inspection-actions.js';
import { inspectionProgress, labelChips, statusBadge, timeOf } from './inspection-status.js';

const RETRY_MS = 2000;

export async function inspectionView(route: Route, id: string): Promise<View> {
  const inspection = await api().getInspection(id);
  if (inspection.status === 'completed') return resultView(route, inspection);
  const state = hasEnded(inspection) ? endedState(inspection) : waitingState(route, inspection);
  const head = resultHead(inspection, undefined, deleteButton(inspection));
  return { title: inspection.model.name, content: element('div', { class: 'result' }, head, state) };
}

function resultHead(inspection: Inspection, totals: string | undefined, ...actions: Child[]): HTMLElement {
  const facts = [totals, inspection.requirement_name && `requirement ${inspection.requirement_name}`].filter(Boolean);
  const subtitle = element(
    'p',
    {},
    facts.map((fact) => `${fact} · `),
    timeOf(inspection.created_at),
    labelChips(inspection),
  );
  return element(
    'header',
    { class: 'result-head' },
    statusBadge(inspection),
    element('div', { class: 'result-title' }, element('h1', {}, inspection.model.name), subtitle),
    element('div', { class: 'actions' }, actions),
  );
}

async function resultView(route: Route, inspection: Inspection): Promise<View> {
  const [report, catalogue] = await Promise.all([api().getReport(inspection.id), loadCatalogue()]);
  const workspace = new Workspace({
    sections: reportSections(report, catalogue),
    catalogue,
    above: reportBanner(report),
    below: reportNotes(report, catalogue),
    loadMesh: () => api().getMesh(inspection.id, route.signal),
    chosen: route.query.get('finding') ?? undefined,
    onChoose: (finding) => remember(route, { finding }),
    signal: route.signal,
  });
  const actions = [compareButton(inspection), downloadButton(inspection), deleteButton(inspection)];
  const content = element(
    'div',
    { class: 'result' },
    resultHead(inspection, describeTotals(report.results), actions),
    workspace.root,
  );
  return { title: inspection.model.name, content, start: () => workspace.start() };
}

function endedState({ error }: Inspection): HTMLElement {
  const again = element('a', { class: 'button', href: linkTo([]) }, 'Check another model');
  if (error) return errorState('The model could not be inspected', error.detail, again);
  return emptyState('neutral', 'Cancelled', 'This inspection was stopped before it had a result.', again);
}

function waitingState({ signal }: Route, inspection: Inspection): HTMLElement {
  const progress = element('div', {}, inspectionProgress(inspection));
  // However the wait or the cancelling ends, drawing the view again shows the present state or the error.
  const showAgain = (): void => {
    if (!signal.aborted) refresh();
  };
  const onProgress = (latest: Inspection): void => fill(progress, inspectionProgress(latest));
  api()
    .waitUntilEnded(inspection.id, { onProgress, signal })
    .then(showAgain, () => setTimeout(showAgain, RETRY_MS));
  const cancel = button('Cancel', () => void api().cancelInspection(inspection.id).then(showAgain, showAgain));
  return emptyState(
    'cube',
    'The inspection is under way',
    'You can leave this page; the result is kept.',
    progress,
    cancel,
  );
}
