import { element, type Child } from '../dom.js';
import { linkTo, type Route } from '../route.js';
import { field } from '../widgets/controls.js';

/** A row of fields whose values are the query of the view's link. */
export function filterBar({ path, query }: Route, ...fields: Child[]): HTMLElement {
  const apply = (event: Event): void => {
    event.preventDefault();
    const values = [...new FormData(form)].map(
      ([name, value]) => [name, typeof value === 'string' ? value.trim() : ''] as const,
    );
    location.hash = linkTo(path, Object.fromEntries(values));
  };
  const clear = query.size > 0 && element('a', { href: linkTo(path) }, 'Clear');
  const submit = element('button', { class: 'button' }, 'Apply');
  const form: HTMLFormElement = element(
    'form',
    { class: 'filters', role: 'search', onsubmit: apply },
    fields,
    submit,
    clear,
  );
  // A date changes with each digit that is typed, so only a choice from a list applies at once.
  form.addEventListener('change', (event) => event.target instanceof HTMLSelectElement && apply(event));
  return form;
}

export function inputField({ query }: Route, name: string, label: string, type: 'text' | 'date' = 'text'): HTMLElement {
  return field(label, element('input', { name, type, value: query.get(name), placeholder: 'Any' }));
}

export function dateFields(route: Route): HTMLElement[] {
  return [inputField(route, 'from', 'From', 'date'), inputField(route, 'to', 'To', 'date')];
}

/** The days of `dateFields`, both included, in the user's time zone. */
export function dateQuery({ query }: Route): { since?: string; until?: string } {
  const midnight = (name: string, daysLater: number): string | undefined => {
    const moment = new Date(`${query.get(name)}T00:00`);
    moment.setDate(moment.getDate() + daysLater);
    return Number.isNaN(moment.getTime()) ? undefined : moment.toISOString();
  };
  return { since: midnight('from', 0), until: midnight('to', 1) };
}
