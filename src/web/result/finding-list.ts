import { formatCount } from '../../wording/numbers.js';
import { describeElements, titleOf } from '../../wording/phrases.js';
import { element, type Child } from '../dom.js';
import { icon } from '../widgets/icon.js';
import type { Finding, FindingGroup, Section } from './findings.js';

/** Rows are made when their group opens, and this many at a time: a report may list a hundred thousand. */
const BATCH = 50;
/** With no more findings than this, all groups start open. */
const FEW_FINDINGS = 12;

/** The criteria that have findings, each opening to its rows. */
export class FindingList {
  readonly root: HTMLElement;
  readonly #rows = new Map<Finding, HTMLElement>();
  readonly #revealers = new Map<FindingGroup, (finding: Finding) => void>();
  readonly #onChoose: (finding: Finding) => void;

  constructor(sections: readonly Section[], onChoose: (finding: Finding) => void) {
    this.#onChoose = onChoose;
    const total = (groups: readonly FindingGroup[]): number =>
      groups.reduce((sum, group) => sum + group.count * (1 + (group.alike?.length ?? 0)), 0);
    const open = total(sections.flatMap((section) => section.groups)) <= FEW_FINDINGS;
    const blocks = sections
      .filter(({ groups }) => groups.length > 0)
      .map(({ title, tone, groups }) =>
        element(
          'section',
          { class: tone },
          element('h2', {}, icon(tone), title, element('span', { class: 'total' }, formatCount(total(groups)))),
          groups.map((group) => this.#group(group, open)),
        ),
      );
    this.root = element('div', {}, blocks);
  }

  mark(finding: Finding | undefined): void {
    const hadFocus = this.root.contains(document.activeElement);
    this.root.querySelector('[aria-current]')?.removeAttribute('aria-current');
    if (!finding) return;
    for (const [group, reveal] of this.#revealers) if (group.findings.includes(finding)) reveal(finding);
    const row = this.#rows.get(finding);
    row?.setAttribute('aria-current', 'true');
    if (hadFocus) row?.focus({ preventScroll: true });
    row?.scrollIntoView({ block: 'nearest' });
  }

  #group(group: FindingGroup, open: boolean): HTMLElement {
    const { findings, count } = group;
    const list = element('ul');
    const more = element('button', {
      type: 'button',
      class: 'more',
      onclick: () => extend(list.children.length + BATCH),
    });
    const extend = (length: number): void => {
      for (const finding of findings.slice(list.children.length, length))
        list.append(element('li', {}, this.#row(finding)));
      more.hidden = list.children.length === findings.length;
      more.textContent = `Show more (${formatCount(findings.length - list.children.length)} left)`;
    };
    const unlisted =
      count > findings.length && `${formatCount(count - findings.length)} more are counted but not listed.`;
    const details = element(
      'details',
      { class: `group ${group.tone}`, open, ontoggle: () => extend(BATCH) },
      groupSummary(titleOf(group.criterion), group.facts, count),
      list,
      more,
      unlisted && element('p', { class: 'hint' }, unlisted),
    );
    extend(open ? BATCH : 0);
    this.#revealers.set(group, (finding) => {
      details.open = true;
      extend(Math.max(BATCH, findings.indexOf(finding) + 1));
    });
    return details;
  }

  #row(finding: Finding): HTMLElement {
    const { subject, part, value } = finding;
    const row = element(
      'button',
      { type: 'button', class: 'finding', onclick: () => this.#onChoose(finding) },
      element('span', { class: 'entities' }, describeElements(subject.elements, subject.kind)),
      element('span', { class: 'part', title: part }, part),
      element('span', { class: 'value' }, value),
    );
    this.#rows.set(finding, row);
    return row;
  }
}

export function groupSummary(title: string, facts: Child, count: number): HTMLElement {
  return element(
    'summary',
    {},
    icon('next'),
    element('span', { class: 'group-title' }, element('strong', {}, title), facts && element('small', {}, facts)),
    element('span', { class: 'count' }, formatCount(count)),
  );
}
