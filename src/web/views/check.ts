import type { ProfileSummary } from '../../client/index.js';
import { element, fill, type Child } from '../dom.js';
import { linkTo, type Route, type View } from '../route.js';
import { api } from '../session.js';
import { button, field, select } from '../widgets/controls.js';
import { icon } from '../widgets/icon.js';
import { messageOf } from '../widgets/states.js';
import { LABEL_TITLES } from './inspection-status.js';
import { upload, uploadList, type UploadSettings } from './uploads.js';

const EXAMPLE = 'bracket.stp';
/** No profile can have this name. */
const OWN_FILE = '(file)';

export async function checkView(route: Route): Promise<View> {
  const { form, settings } = settingsForm(await api().listProfiles());
  const problem = element('p', { class: 'problem', role: 'alert' });
  const inspect = async (models: readonly File[]): Promise<void> => {
    if (!form.reportValidity()) return;
    const [first, ...others] = await Promise.all(models.map((model) => upload(model, settings())));
    // A lone model opens by itself, unless the user has gone elsewhere meanwhile.
    if (first?.status === 'completed' && others.length === 0 && !route.signal.aborted) {
      location.hash = linkTo(['inspections', first.id]);
    }
  };
  const tryExample = (): void => {
    loadExample().then(
      (model) => inspect([model]),
      (error: unknown) => fill(problem, messageOf(error)),
    );
  };
  const content = element(
    'div',
    { class: 'page narrow' },
    element('h1', { class: 'hero' }, 'Find the defects in a STEP model'),
    element(
      'p',
      { class: 'lead' },
      'Gaps, slivers, tiny edges and broken topology, measured by ISO 10303-59 and shown in 3D.',
    ),
    element(
      'div',
      { class: 'card check-card' },
      dropArea((models) => void inspect(models), tryExample),
      form,
    ),
    problem,
    uploadList,
  );
  return { title: 'Check a model', content };
}

async function loadExample(): Promise<File> {
  const response = await fetch(`examples/${EXAMPLE}`);
  if (!response.ok) throw new Error('The example is missing from this server.');
  return new File([await response.blob()], EXAMPLE);
}

function dropArea(onModels: (models: File[]) => void, onExample: () => void): HTMLElement {
  const input = element('input', { type: 'file', multiple: true, hidden: true, 'aria-label': 'Models' });
  input.addEventListener('change', () => {
    onModels([...(input.files ?? [])]);
    input.value = '';
  });
  const area = element(
    'div',
    { class: 'drop-area' },
    element('span', { class: 'state-sign' }, icon('upload')),
    element('h2', {}, 'Drop one model or many'),
    element('p', {}, 'STEP files, plain, gzipped or zipped'),
    element(
      'div',
      { class: 'actions' },
      button('Choose files', () => input.click(), 'primary'),
      button('Try the example', onExample),
    ),
    input,
  );
  area.addEventListener('dragover', () => area.classList.add('over'));
  area.addEventListener('dragleave', () => area.classList.remove('over'));
  area.addEventListener('drop', (event) => {
    area.classList.remove('over');
    onModels([...(event.dataTransfer?.files ?? [])]);
  });
  return area;
}

/** The first sentence, which opens to the rest. */
function folded(text: string): Child {
  const end = text.indexOf('. ') + 1;
  return end > 0 ? element('details', {}, element('summary', {}, text.slice(0, end)), text.slice(end)) : text;
}

/** What was last used, so that the next revision is checked in the same way. */
let lastProfile: string | undefined;

function settingsForm(profiles: readonly ProfileSummary[]): { form: HTMLFormElement; settings: () => UploadSettings } {
  const choices = [...profiles.map(({ name }) => [name, name] as const), [OWN_FILE, 'A requirement file…'] as const];
  const profile = select('profile', choices, lastProfile ?? profiles.find((each) => each.default)?.name ?? '');
  const description = element('div');
  const file = element('input', { type: 'file' });
  const fileField = field('Requirement file', file);
  const showChoice = (): void => {
    lastProfile = profile.value;
    file.required = profile.value === OWN_FILE;
    fileField.hidden = !file.required;
    const chosen = profiles.find(({ name }) => name === profile.value);
    fill(description, chosen ? folded(chosen.description ?? '') : 'Your own criteria, as JSON or as a Part 59 file.');
  };
  profile.addEventListener('change', showChoice);
  showChoice();

  const labels = [...LABEL_TITLES].map(([name, title]) => ({
    name,
    title,
    input: element('input', { name, maxlength: 256, placeholder: 'Optional' }),
  }));
  const form = element(
    'form',
    { class: 'settings', onsubmit: (event: Event) => event.preventDefault() },
    field('Requirement', profile, description),
    fileField,
    element(
      'div',
      { class: 'label-fields' },
      labels.map(({ title, input }) => field(title, input)),
    ),
  );
  const settings = (): UploadSettings => ({
    ...(file.required ? { criteria: file.files?.[0] } : { profile: profile.value }),
    labels: Object.fromEntries(
      labels.flatMap(({ name, input }) => (input.value.trim() ? [[name, input.value.trim()]] : [])),
    ),
  });
  return { form, settings };
}
