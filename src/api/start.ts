import { setMaxListeners } from 'node:events';
import type { AddressInfo } from 'node:net';
import type { FastifyInstance } from 'fastify';
import { InputError } from '../errors.js';
import type { Backend } from '../jobs/backend.js';
import { checkCallbackSettings } from '../jobs/callback-policy.js';
import { runChores } from '../jobs/chores.js';
import { codeOf } from '../jobs/store-errors.js';
import { endsWithin } from '../jobs/timing.js';
import { Webhooks } from '../jobs/webhooks.js';
import { isLoopback } from './access.js';
import { createApp } from './app.js';
import { Keyring } from './keys.js';
import { Metrics } from './metrics.js';
import type { ApiSettings } from './settings.js';

export interface RunningApi {
  readonly url: string;
  readonly hasKeys: boolean;
  /** Refuses new requests, and gives those under way the time to end. */
  readonly stop: () => Promise<void>;
}

const CLOSE_IDLE_EVERY_MS = 50;

async function listen(app: FastifyInstance, { host, port }: ApiSettings): Promise<string> {
  await app.listen({ host, port }).catch((error: unknown) => {
    if (codeOf(error) !== 'EADDRINUSE') throw error;
    throw new InputError('usage', `port ${port} is in use. Stop what uses it, or choose another with --port.`);
  });
  return `http://${host.includes(':') ? `[${host}]` : host}:${(app.server.address() as AddressInfo).port}`;
}

async function close(app: FastifyInstance, seconds: number): Promise<void> {
  // A connection that is kept alive after its last answer would otherwise hold the server open.
  const timer = setInterval(() => app.server.closeIdleConnections(), CLOSE_IDLE_EVERY_MS);
  const closed = app.close();
  if (!(await endsWithin(seconds * 1000, closed))) app.server.closeAllConnections();
  await closed.finally(() => clearInterval(timer));
}

/** Serves the API, and does the periodic work that goes with it. */
export async function startApi(backend: Backend, settings: ApiSettings): Promise<RunningApi> {
  const { records } = backend;
  checkCallbackSettings(settings);
  const keyring = new Keyring(records.shelf('keys'));
  // If the keys cannot be read yet, each request is still checked against them.
  const hasKeys = !(await keyring.isKnownToBeEmpty());
  if (!hasKeys && !isLoopback(settings.host) && !settings.allowAnonymous) {
    const remedy = 'Make a key with "shapegate keys create NAME --admin", or add --allow-anonymous.';
    throw new InputError(
      'usage',
      `without keys, anyone who reaches ${settings.host} could read every model. ${remedy}`,
    );
  }

  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  const metrics = new Metrics(records);
  const webhooks = new Webhooks(backend, settings);
  const app = await createApp({ ...backend, settings, closing: closing.signal }, keyring, metrics);
  const url = await listen(app, settings);

  async function onEnd(id: string): Promise<void> {
    const record = await records.get(id);
    if (!record) return;
    metrics.countEnd(record);
    webhooks.offer(record);
  }
  const unwatch = records.watch(({ id, ended }) => ended && void onEnd(id).catch(() => undefined));
  const chores = runChores(backend, webhooks, settings.retention, closing.signal);

  async function stop(): Promise<void> {
    closing.abort();
    unwatch();
    await Promise.all([close(app, settings.drain), chores]);
    await webhooks.settled();
  }
  return { url, hasKeys, stop };
}
