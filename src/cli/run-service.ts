import { relative } from 'node:path';
import { pino, type Logger } from 'pino';
import type { RunningApi } from '../api/start.js';
import type { ApiSettings } from '../api/settings.js';
import { InputError } from '../errors.js';
import { closeBackend, openBackend, type Backend, type BackendSettings } from '../jobs/backend.js';
import { keepScratchClean } from '../jobs/chores.js';
import { MAX_S3_BYTES } from '../jobs/files/s3-files.js';
import { startWorker, type WorkerSettings } from '../jobs/worker.js';
import { packageFile } from '../package-info.js';
import { DEFAULT_LIMITS, type Limits } from '../step/limits.js';
import { limitsOf } from './options.js';

export interface WorkerOptions extends BackendSettings, Omit<WorkerSettings, 'limits'>, Partial<Limits> {
  readonly logLevel: string;
}

export interface ServeOptions extends WorkerOptions, Omit<ApiSettings, 'maxUploadBytes'> {}

/** Resolves at the first SIGTERM or Ctrl-C. */
function shutdownRequest(log: Logger): Promise<void> {
  // Later signals are ignored: npm passes on a Ctrl-C that the terminal has already sent.
  const signalled = new Promise<string>((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));
  return signalled.then((signal) => log.info({ signal }, 'shutting down'));
}

/** Runs a service until it is told to stop. `start` returns the ways to stop what it started. */
async function run(
  options: WorkerOptions,
  start: (backend: Backend) => Promise<(() => Promise<void>)[]>,
): Promise<void> {
  const log = pino({ level: options.logLevel, timestamp: pino.stdTimeFunctions.isoTime }, process.stdout);
  const backend = await openBackend(options, log);
  try {
    const shutdown = shutdownRequest(log);
    const stops = await start(backend);
    await shutdown;
    await Promise.all(stops.map((stop) => stop()));
  } finally {
    closeBackend(backend);
  }
  // While Redis is down, BullMQ keeps trying to reach it.
  process.exit();
}

function greeting({ url, hasKeys }: RunningApi): string {
  const example = packageFile('examples/bracket.stp');
  const nearby = relative('.', example);
  const path = nearby.startsWith('..') ? example : nearby;
  const model = /^[\w./-]+$/.test(path) ? `model=@${path}` : `'model=@"${path.replaceAll("'", "'\\''")}"'`;
  const key = hasKeys ? ' -H "Authorization: Bearer $SHAPEGATE_KEY"' : '';
  return `shapegate is at ${url} (the API is described at ${url}/docs). Inspect the example:

  curl${key} -F ${model} '${url}/v1/inspections?wait=60'

`;
}

export async function runServer(options: ServeOptions): Promise<void> {
  if (options.workers === 0 && options.redis === undefined) {
    throw new InputError('usage', '--workers 0 needs --redis, through which other workers take the jobs.');
  }
  const { maxFileBytes: maxUploadBytes = DEFAULT_LIMITS.maxFileBytes } = options;
  if (options.s3 !== undefined && maxUploadBytes > MAX_S3_BYTES) {
    throw new InputError('usage', `with --s3, --max-file-bytes can be at most ${MAX_S3_BYTES / 2 ** 30}GB.`);
  }
  const { startApi } = await import('../api/start.js');
  await run(options, async (backend) => {
    const api = await startApi(backend, { ...options, maxUploadBytes });
    process.stderr.write(greeting(api));
    if (options.workers === 0) return [api.stop];
    return [api.stop, startWorker(backend, { ...options, limits: limitsOf(options) })];
  });
}

export async function runWorker(options: WorkerOptions): Promise<void> {
  if (options.redis === undefined) {
    throw new InputError('usage', 'a worker needs --redis. Without Redis, "shapegate serve" does the work itself.');
  }
  await run(options, (backend) => {
    void keepScratchClean(backend, new AbortController().signal);
    backend.log.info({ workers: options.workers }, 'taking jobs');
    return Promise.resolve([startWorker(backend, { ...options, limits: limitsOf(options) })]);
  });
}
