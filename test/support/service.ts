import { readFileSync } from 'node:fs';
import { Client } from '../../src/client/index.js';
import { packageFile } from '../../src/package-info.js';
import { assertDocumented } from './openapi.js';
import { isAlive, onCleanUp, startProcess, temporaryFolder, until, type Process } from './processes.js';
import { HAS_REDIS, startRedis } from './redis.js';

export const EXAMPLE_PATH = packageFile('examples/bracket.stp');
export const EXAMPLE = readFileSync(EXAMPLE_PATH);

export const MODES = HAS_REDIS ? (['embedded', 'redis'] as const) : (['embedded'] as const);

type Args = readonly (string | number)[];
type Env = Record<string, string>;
export type Parts = Record<string, string | Uint8Array | File>;

/** The built command, as users run it. */
export function shapegate(args: Args, env?: Env) {
  return startProcess(process.execPath, [packageFile('dist/shapegate.js'), ...args], env);
}

export async function createKey(store: Args, name: string, ...flags: string[]) {
  return (await shapegate(['keys', 'create', name, ...flags, ...store]).closed).stdout.trim();
}

export function formOf(parts: Parts) {
  const form = new FormData();
  for (const [name, value] of Object.entries(parts)) {
    form.set(name, value instanceof Uint8Array ? new File([value as BlobPart], 'bracket.stp') : value);
  }
  return form;
}

/** Plain HTTP, with every answer checked against the API document. */
export function httpTo(url: string, key?: string) {
  async function call(method: string, path: string, body?: BodyInit, headers: Env = {}) {
    const authorization: Env = key === undefined ? {} : { authorization: `Bearer ${key}` };
    const response = await fetch(url + path, { method, body, headers: { ...authorization, ...headers } });
    const bytes = Buffer.from(await response.arrayBuffer());
    const type = response.headers.get('content-type')?.split(';')[0] ?? '';
    const parsed = type.endsWith('json') ? JSON.parse(bytes.toString()) : bytes.toString();
    assertDocumented(method, path, response.status, type, parsed);
    return { status: response.status, headers: response.headers, type, body: parsed, bytes };
  }
  const get = (path: string, headers?: Env) => call('GET', path, undefined, headers);
  const post = (parts: Parts, query = '', headers?: Env) =>
    call('POST', `/v1/inspections${query}`, formOf(parts), headers);
  return {
    call,
    get,
    post,
    client: new Client({ baseUrl: url, key }),
    /** Uploads the example, unless the parts hold another model, and gives the inspection once it has ended. */
    inspect: async (parts: Parts = {}) => (await post({ model: EXAMPLE, ...parts }, '?wait=100')).body,
    ended: async (id: string) => (await get(`/v1/inspections/${id}?wait=100`)).body,
    reaches: (id: string, status: string) =>
      until(`${id} is ${status}`, async () => (await get(`/v1/inspections/${id}`)).body.status === status),
  };
}

export interface ServerOptions {
  readonly data?: string;
  readonly port?: number;
  readonly args?: Args;
  readonly env?: Env;
}

/** `shapegate serve` on a free loopback port, with one job at a time unless `args` says otherwise. */
export async function startServer({ data = temporaryFolder(), port = 0, args = [], env }: ServerOptions = {}) {
  const server = shapegate(['serve', '--port', port, '--data', data, '--workers', 1, ...args], env);
  const [url, listening] = await server.prints(/http:\/\/127\.0\.0\.1:(\d+)(?= )/);
  return { ...server, ...httpTo(url), url, data, port: Number(listening) };
}

export async function startWorker(args: Args, env?: Env) {
  const worker = shapegate(['worker', '--workers', 1, ...args], env);
  await worker.prints(/taking jobs/);
  return worker;
}

/** A whole service in either mode. With Redis, the API and the worker are separate processes. */
export async function startService(mode: (typeof MODES)[number], apiArgs: Args = [], jobArgs: Args = []) {
  const data = temporaryFolder();
  const redis = mode === 'redis' ? await startRedis() : undefined;
  const store = ['--data', data, ...(redis ? ['--redis', redis.url] : [])];
  const args = [...store, ...apiArgs, ...(redis ? ['--workers', 0] : jobArgs)];
  const [server, worker] = await Promise.all([
    startServer({ data, args }),
    redis && startWorker([...store, ...jobArgs]),
  ]);
  return {
    ...server,
    store,
    redis,
    worker: worker ?? server,
    restart: () => startServer({ data, args, port: server.port }),
  };
}

export type Service = Awaited<ReturnType<typeof startService>>;

/** Stops a worker's job process, so that its next job stays running for as long as the test likes. */
export async function freezeChild(worker: Process) {
  const pid = await until('it has a child', () => worker.children().find(isAlive));
  process.kill(pid, 'SIGSTOP');
  onCleanUp(() => worker.children().includes(pid) && process.kill(pid, 'SIGKILL'));
  return pid;
}
