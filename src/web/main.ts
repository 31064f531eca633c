import { ApiError } from '../client/index.js';
import { element, fill } from './dom.js';
import { currentRoute, linkTo, refresh, type Route, type View } from './route.js';
import { showAccount, signInView } from './views/account.js';
import { checkView } from './views/check.js';
import { comparisonView } from './views/comparison.js';
import { criteriaView } from './views/criteria.js';
import { inspectionView } from './views/inspection.js';
import { inspectionListView } from './views/inspection-list.js';
import { statisticsView } from './views/statistics.js';
import { button } from './widgets/controls.js';
import { emptyState, errorState, loading, messageOf } from './widgets/states.js';

const main = document.querySelector('main') ?? document.body;
let visit = new AbortController();

function viewOf(route: Route): Promise<View> | View {
  const [section, id, action, baseline] = route.path as (string | undefined)[];
  if (section === undefined) return checkView(route);
  if (section === 'statistics') return statisticsView(route);
  if (section === 'criteria') return criteriaView(route);
  if (section !== 'inspections') return notFoundView('There is no such page.');
  if (id === undefined) return inspectionListView(route);
  return action === 'compare' && baseline ? comparisonView(route, id, baseline) : inspectionView(route, id);
}

function notFoundView(text: string): View {
  const back = element('a', { class: 'button', href: linkTo(['inspections']) }, 'Go to the inspections');
  return { title: 'Not found', content: emptyState('cube', 'Not found', text, back) };
}

function failureView(error: unknown): View {
  if (error instanceof ApiError && error.status === 401) return signInView();
  if (error instanceof ApiError && error.status === 404) return notFoundView(error.message);
  return {
    title: 'Error',
    content: errorState('This view cannot be shown', messageOf(error), button('Try again', refresh)),
  };
}

async function show(): Promise<void> {
  visit.abort();
  visit = new AbortController();
  const route = currentRoute(visit.signal);
  for (const link of document.querySelectorAll('nav a')) {
    link.ariaCurrent = link.getAttribute('href') === linkTo(route.path.slice(0, 1)) ? 'page' : null;
  }
  const focusedName = main.contains(document.activeElement) && document.activeElement?.getAttribute('name');
  fill(main, loading('Loading…'));
  const view = await Promise.resolve(viewOf(route)).catch(failureView);
  if (route.signal.aborted) return;
  document.title = `${view.title} · shapegate`;
  fill(main, view.content);
  // After a change of filter, the keyboard stays on that filter.
  (main.querySelector<HTMLElement>(`[name="${focusedName}"]`) ?? main).focus({ preventScroll: true });
  view.start?.();
}

addEventListener('hashchange', () => void show());
// A file that misses the drop area must not replace the page.
for (const name of ['dragover', 'drop']) addEventListener(name, (event) => event.preventDefault());
void show();
void showAccount();
