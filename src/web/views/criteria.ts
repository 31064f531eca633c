import type { Criterion } from '../../client/index.js';
import { counted } from '../../wording/numbers.js';
import { titleOf } from '../../wording/phrases.js';
import { element, fill } from '../dom.js';
import { paragraph } from '../result/finding-card.js';
import { remember, type Route, type View } from '../route.js';
import { api } from '../session.js';
import { field } from '../widgets/controls.js';
import { emptyState } from '../widgets/states.js';

export async function criteriaView(route: Route): Promise<View> {
  const criteria = await api().listCriteria();
  const search = element('input', {
    type: 'search',
    value: route.query.get('search'),
    placeholder: 'Name, SASIG code or word',
  });
  const list = element('div', { class: 'card criteria' });
  const total = element('small', { role: 'status' });
  const show = (): void => {
    const words = search.value.toLowerCase().split(/\s+/);
    const found = criteria.filter(({ name, codes, summary }) => {
      const text = [name, ...codes, summary].join(' ').toLowerCase();
      return words.every((word) => text.includes(word));
    });
    fill(list, found.length > 0 ? found.map(entryOf) : emptyState('cube', 'No criterion matches', 'Try another word.'));
    total.textContent = counted(found.length, 'criterion', 'criteria');
  };
  search.addEventListener('input', () => {
    remember(route, { search: search.value });
    show();
  });
  show();
  const filters = element('div', { class: 'filters', role: 'search' }, field('Search', search), total);
  return {
    title: 'Criteria',
    content: element('div', { class: 'page' }, element('h1', {}, 'Criteria'), filters, list),
  };
}

function entryOf({ name, clause, codes, summary, measures, remedy }: Criterion): HTMLElement {
  const chips = [clause && `§${clause}`, ...codes].map((text) => text && element('span', { class: 'chip' }, text));
  return element(
    'article',
    {},
    element('header', {}, element('h2', {}, titleOf(name)), element('code', {}, name), chips),
    element(
      'div',
      { class: 'columns' },
      paragraph('What it means', summary),
      paragraph('What is measured', measures),
      paragraph('How to mend it', remedy),
    ),
  );
}
