import { formatCount, formatPoint } from '../../wording/numbers.js';
import { describeDetails, describeElements, titleOf } from '../../wording/phrases.js';
import { element, type Child } from '../dom.js';
import { iconButton } from '../widgets/controls.js';
import { badge } from '../widgets/states.js';
import type { Catalogue, Finding } from './findings.js';

const SHOWN_RELATED = 6;

export interface Stepper {
  readonly index: number;
  readonly count: number;
  readonly step: (by: number) => void;
  readonly close: () => void;
}

export function factList(facts: readonly (readonly [name: string, value: Child])[]): HTMLElement {
  const rows = facts.map(
    ([name, value]) => value && element('div', {}, element('dt', {}, name), element('dd', {}, value)),
  );
  return element('dl', { class: 'facts' }, rows);
}

export function paragraph(title: string, text: string | undefined): Child {
  return text && element('div', {}, element('h3', {}, title), element('p', {}, text));
}

/** All about the chosen finding: the figures, what it means and how to mend it. */
export function findingCard(finding: Finding, catalogue: Catalogue, { index, count, step, close }: Stepper): Child {
  const { subject, related, position, value, threshold } = finding;
  const criterion = catalogue.get(finding.criterion);
  const head = element(
    'header',
    {},
    badge(finding.tone, finding.label),
    element('h2', {}, titleOf(finding.criterion)),
    element('code', {}, criterion?.clause && `§${criterion.clause} · `, finding.criterion),
    element('span', { class: 'place' }, `${formatCount(index + 1)} of ${formatCount(count)}`),
    iconButton('previous', 'Previous finding', () => step(-1)),
    iconButton('next', 'Next finding', () => step(1)),
    iconButton('close', 'Close', close),
  );
  const others = describeElements(related.slice(0, SHOWN_RELATED)) + (related.length > SHOWN_RELATED ? ', …' : '');
  const facts = factList([
    [
      'Measured',
      value && [
        element('strong', { class: `measured ${finding.tone}` }, value),
        threshold && [' ', element('small', {}, `threshold ${threshold}`)],
      ],
    ],
    ['Entity', [describeElements(subject.elements, subject.kind), others && ` with ${others}`]],
    ['Part', finding.file ? `${finding.part} (${finding.file})` : finding.part],
    ['Position', position && formatPoint(position)],
  ]);
  const note = [describeDetails(subject), finding.note].filter(Boolean).join(' ');
  const prose = subject.kind
    ? [paragraph('What it means', criterion?.summary), paragraph('How to mend it', criterion?.remedy)]
    : paragraph('What could be hidden here', criterion?.summary);
  return [
    head,
    note && element('p', { class: `note ${finding.tone}` }, note),
    element('div', { class: 'columns' }, facts, prose),
  ];
}
