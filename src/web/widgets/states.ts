import type { Verdict } from '../../client/index.js';
import { VERDICT_TITLES } from '../../wording/verdicts.js';
import { element, type Child } from '../dom.js';
import { icon, type IconName } from './icon.js';

/** A colour with its sign, so that nothing is told by colour alone. */
export type Tone = Verdict | 'neutral';

export function badge(tone: Tone, text: string): HTMLElement {
  return element('span', { class: `badge ${tone}` }, icon(tone), text);
}

export function verdictBadge(verdict: Verdict): HTMLElement {
  return badge(verdict, VERDICT_TITLES[verdict]);
}

export function loading(text: string): HTMLElement {
  return element('div', { class: 'state loading', role: 'status' }, element('span', { class: 'spinner' }), text);
}

export function emptyState(sign: IconName, title: string, text: string, ...actions: Child[]): HTMLElement {
  return element(
    'div',
    { class: `state ${sign}` },
    element('span', { class: 'state-sign' }, icon(sign)),
    element('h2', {}, title),
    element('p', {}, text),
    element('div', { class: 'actions' }, actions),
  );
}

export function errorState(title: string, text: string, ...actions: Child[]): HTMLElement {
  const state = emptyState('fail', title, text, actions);
  state.setAttribute('role', 'alert');
  return state;
}

export function messageOf(error: unknown): string {
  // Each browser has its own words for a failed fetch.
  if (error instanceof TypeError && /fetch|network|load failed|reached/i.test(error.message)) {
    return 'The server cannot be reached. Check that it is running, and try again.';
  }
  return error instanceof Error ? error.message : String(error);
}

export function banner(tone: Tone, title: string, content: string | HTMLElement): HTMLElement {
  const body = typeof content === 'string' ? element('p', {}, content) : content;
  return element('div', { class: `banner ${tone}` }, element('h2', {}, icon(tone), title), body);
}
