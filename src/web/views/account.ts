import { element, fill } from '../dom.js';
import { refresh, type View } from '../route.js';
import { api, clientWith, useKey } from '../session.js';
import { button, field } from '../widgets/controls.js';
import { icon } from '../widgets/icon.js';
import { emptyState, messageOf } from '../widgets/states.js';
import { forgetUploads } from './uploads.js';

function changeKey(key: string | undefined, keep?: boolean): void {
  useKey(key, keep);
  forgetUploads();
  void showAccount();
  refresh();
}

/** Says in the top bar whose key is in use. A server without keys shows nothing. */
export async function showAccount(): Promise<void> {
  const caller = await api()
    .getCaller()
    .catch(() => undefined);
  const place = document.getElementById('account');
  const signOut = button('Sign out', () => changeKey(undefined));
  if (place)
    fill(place, caller?.name && [icon('key'), element('span', {}, `${caller.name} (${caller.role})`), signOut]);
}

export function signInView(): View {
  // Other characters cannot travel in a header, and no key has them.
  const key = element('input', {
    type: 'password',
    required: true,
    pattern: '\\s*[!-~]+\\s*',
    autocomplete: 'current-password',
  });
  const keep = element('input', { type: 'checkbox' });
  const problem = element('p', { class: 'problem', role: 'alert' });
  const signIn = async (): Promise<void> => {
    try {
      await clientWith(key.value.trim()).getCaller();
      changeKey(key.value.trim(), keep.checked);
    } catch (error) {
      problem.textContent = messageOf(error);
    }
  };
  const form = element(
    'form',
    { class: 'sign-in' },
    field('API key', key),
    element('label', { class: 'check' }, keep, 'Keep it on this computer'),
    problem,
    element('button', { class: 'button primary' }, 'Sign in'),
  );
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    void signIn();
  });
  const content = emptyState(
    'key',
    'This server asks for a key',
    'Whoever runs it can make you one with “shapegate keys create”.',
    form,
  );
  return { title: 'Sign in', content, start: () => key.focus() };
}
