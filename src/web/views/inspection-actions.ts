import type { Inspection, ReportFormat } from '../../client/index.js';
import { element, fill, type Child } from '../dom.js';
import { linkTo } from '../route.js';
import { api } from '../session.js';
import { button, iconButton, openDialog } from '../widgets/controls.js';
import { icon } from '../widgets/icon.js';
import { emptyState, errorState, loading, messageOf } from '../widgets/states.js';
import { labelChips, statusBadge, timeOf } from './inspection-status.js';

const FORMATS: readonly (readonly [format: ReportFormat, title: string, use: string, ending: string])[] = [
  ['html', 'HTML report', 'One file with the 3D view. It opens offline and prints as a record.', '.html'],
  ['csv', 'CSV', 'A row for each defect, for a spreadsheet.', '.csv'],
  ['json', 'JSON', 'Everything, for programs and as a baseline.', '.json'],
  ['part59', 'Part 59', 'The model with its results, as ISO 10303-59 data.', '.stp'],
  ['part59-linked', 'Part 59, linked', 'The results alone, referring to the model.', '.linked.stp'],
  ['junit', 'JUnit XML', 'For a CI system.', '.xml'],
  ['text', 'Text', 'The summary that the command line prints.', '.txt'],
];
/** How many recent inspections are offered as the earlier revision. */
const CANDIDATES = 200;
/** Long enough for any browser to have started saving. */
const KEEP_DOWNLOAD_MS = 60_000;

export function downloadButton(inspection: Inspection): HTMLElement {
  const choices = (close: () => void): Child => {
    const status = element('div');
    const items = FORMATS.map(([format, title, use, ending]) => {
      const onclick = (): void => {
        fill(status, loading('Preparing the report…'));
        save(inspection, format, ending).then(close, (error: unknown) => fill(status, problemOf(error)));
      };
      return element(
        'li',
        {},
        element('button', { type: 'button', onclick }, element('strong', {}, title), element('small', {}, use)),
      );
    });
    return [element('ul', { class: 'choices' }, items), status];
  };
  return button([icon('download'), 'Download'], () => openDialog('Download the report', choices));
}

function problemOf(error: unknown): HTMLElement {
  return element('p', { class: 'problem', role: 'alert' }, messageOf(error));
}

/** A plain link could not carry the key. */
async function save({ id, model }: Inspection, format: ReportFormat, ending: string): Promise<void> {
  const content = await (await api().downloadReport(id, format)).blob();
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  const name = `${model.name.replace(/\.[^.]*$/, '')}.report${content.type === 'application/zip' ? '.zip' : ending}`;
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_DOWNLOAD_MS);
}

export function compareButton(inspection: Inspection): HTMLElement {
  const choices = (close: () => void): Child => {
    const place = element('div', {}, loading('Loading…'));
    api()
      .listInspections({ status: 'completed', limit: CANDIDATES })
      .then(
        ({ items }) => fill(place, baselineChoices(inspection, items, close)),
        (error: unknown) => fill(place, errorState('The inspections cannot be listed', messageOf(error))),
      );
    return place;
  };
  return button([icon('compare'), 'Compare'], () => openDialog('Compare with an earlier revision', choices));
}

function baselineChoices(current: Inspection, recent: readonly Inspection[], close: () => void): HTMLElement {
  const isSamePart = ({ labels, model }: Inspection): boolean =>
    model.name === current.model.name ||
    (Boolean(labels.part_number) && labels.part_number === current.labels.part_number);
  const others = recent
    .filter(({ id }) => id !== current.id)
    .sort((a, b) => Number(isSamePart(b)) - Number(isSamePart(a)));
  if (others.length === 0) return emptyState('compare', 'Nothing to compare with', 'Check the other revision first.');
  const items = others.map((other) => {
    const href = linkTo(['inspections', current.id, 'compare', other.id]);
    const facts = element('small', {}, timeOf(other.created_at), labelChips(other));
    return element(
      'li',
      {},
      element('a', { href, onclick: close }, element('strong', {}, other.model.name), facts, statusBadge(other)),
    );
  });
  return element('ul', { class: 'choices' }, items);
}

export function deleteButton({ id, model }: Inspection): HTMLElement {
  const question = (close: () => void): Child => {
    const status = element('div');
    const leave = (): void => {
      close();
      location.replace(linkTo(['inspections']));
    };
    const confirm = (): void =>
      void api()
        .deleteInspection(id)
        .then(leave, (error: unknown) => fill(status, problemOf(error)));
    return [
      element('p', {}, `${model.name} and its reports are removed from the server. This cannot be undone.`),
      status,
      element('div', { class: 'actions' }, button('Keep', close), button('Delete', confirm, 'danger')),
    ];
  };
  return iconButton('trash', 'Delete this inspection', () => openDialog('Delete this inspection?', question));
}
