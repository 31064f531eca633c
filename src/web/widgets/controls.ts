import { element, type Child } from '../dom.js';
import { icon, type IconName } from './icon.js';

export function button(label: Child, onclick: () => void, style: '' | 'primary' | 'danger' = ''): HTMLButtonElement {
  return element('button', { type: 'button', class: `button ${style}`, onclick }, label);
}

export function iconButton(name: IconName, label: string, onclick: () => void): HTMLButtonElement {
  return element(
    'button',
    { type: 'button', class: 'button square', title: label, 'aria-label': label, onclick },
    icon(name),
  );
}

export function field(label: string, control: HTMLElement, hint?: Child): HTMLElement {
  const labelled = element('label', {}, element('span', {}, label), control);
  control.setAttribute('aria-label', label);
  return element('div', { class: 'field' }, labelled, hint && element('div', { class: 'hint' }, hint));
}

/** `choices` gives the text for each value. */
export function select(name: string, choices: Iterable<readonly [string, string]>, chosen: string): HTMLSelectElement {
  const options = [...choices].map(([value, text]) => element('option', { value, selected: value === chosen }, text));
  return element('select', { name }, options);
}

/** A modal dialog that removes itself when it closes. */
export function openDialog(title: string, content: (close: () => void) => Child): HTMLDialogElement {
  const dialog = element('dialog', { 'aria-label': title, onclose: () => dialog.remove() });
  const close = (): void => dialog.close();
  const body = element('div', { class: 'dialog-body' }, content(close));
  dialog.append(element('h2', {}, title), body, iconButton('close', 'Close', close));
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

export function table(headings: readonly Child[], body: HTMLElement): HTMLElement {
  const head = element(
    'thead',
    {},
    element(
      'tr',
      {},
      headings.map((heading) => element('th', { scope: 'col' }, heading)),
    ),
  );
  return element('div', { class: 'table' }, element('table', {}, head, body));
}
