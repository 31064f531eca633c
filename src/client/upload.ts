import type { Labels, MaxDefects, Requirement } from './types.js';

/** A model and how to inspect it. Give at most one of `profile`, `criteria` and `declared`. */
export interface Submission {
  /** In Node, `await fs.openAsBlob(path)` sends a file without loading it. */
  readonly model: Blob;
  /** The model's file name. A `File` brings its own. */
  readonly name?: string;
  readonly profile?: string;
  /** A requirement, or the content of a JSON or Part 59 file. */
  readonly criteria?: Requirement | string | Blob;
  /** Check the model against the Part 59 declaration that it carries. */
  readonly declared?: boolean;
  readonly maxDefects?: MaxDefects;
  readonly labels?: Labels;
  readonly callbackUrl?: string;
  readonly idempotencyKey?: string;
  /** Hold the answer until the inspection ends, for at most this many seconds. */
  readonly wait?: number;
  readonly onUploadProgress?: (fraction: number) => void;
  readonly signal?: AbortSignal;
}

type HeaderValues = Readonly<Record<string, string>>;

function formOf(submission: Submission): FormData {
  const { model, name, profile, criteria, declared, maxDefects, labels, callbackUrl } = submission;
  const form = new FormData();
  if (profile !== undefined) form.set('profile', profile);
  if (criteria instanceof Blob || typeof criteria === 'string') form.set('criteria', criteria);
  else if (criteria !== undefined) form.set('criteria', JSON.stringify(criteria));
  if (declared) form.set('declared', 'true');
  if (maxDefects !== undefined) form.set('max_defects', String(maxDefects));
  if (labels !== undefined) form.set('labels', JSON.stringify(labels));
  if (callbackUrl !== undefined) form.set('callback_url', callbackUrl);
  form.set('model', model, name ?? (model instanceof File ? model.name : 'model.stp'));
  return form;
}

/** Browsers report the progress of an upload only through XMLHttpRequest. */
function sendFromBrowser(url: string, headers: HeaderValues, submission: Submission): Promise<Response> {
  const { signal, onUploadProgress } = submission;
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('POST', url);
    for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
    request.upload.onprogress = ({ loaded, total }) => onUploadProgress?.(total > 0 ? loaded / total : 0);
    request.onload = () => {
      const { status, statusText, responseText } = request;
      const retryAfter = request.getResponseHeader('retry-after');
      const answered: HeaderValues = retryAfter === null ? {} : { 'retry-after': retryAfter };
      resolve(new Response(responseText, { status, statusText, headers: answered }));
    };
    request.onerror = () => reject(new TypeError('The server could not be reached.'));
    request.onabort = () => reject(new DOMException('The upload was stopped.', 'AbortError'));
    signal?.addEventListener('abort', () => request.abort(), { once: true });
    request.send(formOf(submission));
  });
}

function sendAsStream(url: string, headers: HeaderValues, submission: Submission): Promise<Response> {
  const { model, signal, onUploadProgress } = submission;
  const encoded = new Response(formOf(submission));
  let sent = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller): void {
      sent += chunk.length;
      onUploadProgress?.(Math.min(1, sent / model.size));
      controller.enqueue(chunk);
    },
  });
  const request: RequestInit & { duplex: 'half' } = {
    method: 'POST',
    headers: { ...headers, 'content-type': encoded.headers.get('content-type') ?? '' },
    body: encoded.body?.pipeThrough(counter),
    duplex: 'half',
    // Without these two, fetch keeps a copy of the whole body in case it must send it again.
    redirect: 'error',
    window: null,
    signal,
  };
  return fetch(url, request);
}

export function upload(baseUrl: string, authorization: HeaderValues, submission: Submission): Promise<Response> {
  const { idempotencyKey, wait, signal } = submission;
  signal?.throwIfAborted();
  const url = `${baseUrl}/v1/inspections${wait === undefined ? '' : `?wait=${wait}`}`;
  const headers = { ...authorization, ...(idempotencyKey === undefined ? {} : { 'idempotency-key': idempotencyKey }) };
  const send = typeof XMLHttpRequest === 'undefined' ? sendAsStream : sendFromBrowser;
  return send(url, headers, submission);
}
