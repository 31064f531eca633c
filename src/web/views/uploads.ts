import { hasEnded, type Inspection, type Submission } from '../../client/index.js';
import { formatBytes } from '../../wording/numbers.js';
import { element, fill, type Child } from '../dom.js';
import { linkTo } from '../route.js';
import { api } from '../session.js';
import { button } from '../widgets/controls.js';
import { badge, messageOf } from '../widgets/states.js';
import { describeOutcome, inspectionProgress, progressBar, statusBadge } from './inspection-status.js';

export type UploadSettings = Pick<Submission, 'profile' | 'criteria' | 'labels'>;

/** A browser opens six connections to a server. Each upload, and each wait for its result, holds one. */
const AT_ONCE = 2;

/** It outlives the view, so that uploads go on while the user looks at a result. */
export const uploadList = element('ul', { class: 'uploads', 'aria-label': 'Uploads' });

export function forgetUploads(): void {
  fill(uploadList);
}

/** Runs tasks in the order given, a few at a time. */
function lanes(): <Result>(task: () => Promise<Result>) => Promise<Result> {
  const waiting: (() => void)[] = [];
  let running = 0;
  return async (task) => {
    if (running < AT_ONCE) running++;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      return await task();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else running--;
    }
  };
}

const [inUploadLane, inWaitingLane] = [lanes(), lanes()];

/** Uploads a model and follows it in a row of `uploadList`. Gives the inspection once it has ended, if there is one. */
export async function upload(model: File, settings: UploadSettings): Promise<Inspection | undefined> {
  const stop = new AbortController();
  const name = element('strong', {}, model.name);
  const state = element('div', { class: 'upload-state' });
  const action = element(
    'div',
    { class: 'actions' },
    button('Cancel', () => stop.abort()),
  );
  uploadList.prepend(
    element('li', {}, element('div', {}, name, element('small', {}, formatBytes(model.size))), state, action),
  );
  const end = (sign: Child, text: string, link?: Child): void => {
    fill(state, sign, element('span', { role: 'status' }, text));
    fill(action, link);
  };
  const onProgress = (inspection: Inspection): void => {
    if (!hasEnded(inspection)) return fill(state, inspectionProgress(inspection));
    const open = element('a', { class: 'button', href: linkTo(['inspections', inspection.id]) }, 'Open');
    end(statusBadge(inspection), describeOutcome(inspection), open);
  };

  fill(state, progressBar('Waiting to upload', undefined));
  try {
    const onUploadProgress = (fraction: number): void => fill(state, progressBar('Uploading', fraction));
    const accepted = await inUploadLane(() =>
      api().submit({ ...settings, model, onUploadProgress, signal: stop.signal }),
    );
    // Cancelling fails only if the inspection has just ended, and then the row says how.
    stop.signal.onabort = () =>
      void api()
        .cancelInspection(accepted.id)
        .then(onProgress, () => undefined);
    onProgress(accepted);
    return await inWaitingLane(() => api().waitUntilEnded(accepted.id, { onProgress }));
  } catch (error) {
    if (stop.signal.aborted) end(badge('neutral', 'Cancelled'), '');
    else end(badge('fail', 'Not checked'), messageOf(error));
    return undefined;
  }
}
