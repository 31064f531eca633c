import { availableParallelism } from 'node:os';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { BackendSettings } from '../jobs/backend.js';
import type { WorkerSettings } from '../jobs/worker.js';
import { DEFAULT_LIMITS, type Limits } from '../step/limits.js';
import { wholeNumber } from './options.js';

export interface WorkerOptions extends BackendSettings, Omit<WorkerSettings, 'limits'> {
  readonly logLevel: string;
  readonly maxUpload: number;
  readonly maxUnpacked: number;
}

const MEGABYTE = 2 ** 20;
/** Timers take no more than about 24 days. */
const MAX_SECONDS = 2_000_000;

/** The limits that are plain counts. Commander names each option's value as `Limits` does. */
const COUNT_LIMITS = {
  maxArchiveEntries: 'the most entries in a zip',
  maxEntities: 'the most entities in a file',
  maxNestingDepth: 'the deepest nesting of lists in an entity',
  maxReferenceDepth: 'the longest chain of geometry on geometry, or of assemblies',
  maxSplineDegree: 'the highest degree of a B-spline',
  maxPlacements: 'the most placed parts in a mesh',
} satisfies Partial<Record<keyof Limits, string>>;

export function positiveNumber(typed: string): number {
  if (/^\d*\.?\d+$/.test(typed) && Number(typed) > 0 && Number(typed) <= MAX_SECONDS) return Number(typed);
  throw new InvalidArgumentError(`It must be a number above 0, and at most ${MAX_SECONDS}.`);
}

/** An option that is also an environment variable: SHAPEGATE_ and its name. */
export function setting(flags: string, description: string, parse?: (typed: string) => unknown): Option {
  const option = new Option(flags, description);
  const variable = `SHAPEGATE_${option.name().toUpperCase().replaceAll('-', '_')}`;
  // Compose files and service managers pass an unset variable on as an empty one.
  if (process.env[variable] !== '') option.env(variable);
  return parse ? option.argParser(parse) : option;
}

function megabytes(flags: string, description: string, defaultBytes: number): Option {
  const parse = (typed: string): number => wholeNumber(1)(typed) * MEGABYTE;
  return setting(`${flags} <MB>`, description, parse).default(defaultBytes, String(defaultBytes / MEGABYTE));
}

export function addOptions(command: Command, group: string, options: readonly Option[]): void {
  for (const option of options) command.addOption(option.helpGroup(group));
}

/** Where records are kept: all that `keys` needs to know. */
export function storeOptions(): Option[] {
  return [
    setting('--data <folder>', 'where models and results are kept').default('shapegate-data'),
    setting('--redis <url>', 'the Redis that holds the records and the queue'),
  ];
}

/** The options that `serve` and `worker` share. */
export function addWorkerOptions(command: Command, leastWorkers: number): void {
  addOptions(command, 'Storage:', [
    ...storeOptions(),
    setting('--s3 <url>', 'a bucket for the files, for workers on other machines'),
    setting('--s3-region <name>', "the bucket's region").default('us-east-1'),
    setting('--s3-access-key <id>', "the bucket's access key"),
    setting('--s3-secret-key <secret>', 'its secret; better set in the environment'),
  ]);
  addOptions(command, 'Jobs:', [
    setting('--workers <n>', 'jobs at a time', wholeNumber(leastWorkers)).default(
      availableParallelism(),
      'one per core',
    ),
    setting('--threads <n>', 'the most threads for one job (default: one per core)', wholeNumber(1)),
    setting('--time-limit <seconds>', 'for one job', positiveNumber).default(1800),
    megabytes('--memory-limit', 'for one job', 8192 * MEGABYTE),
    setting('--lease <seconds>', 'how long a silent worker keeps its jobs', wholeNumber(1)).default(15),
    setting('--drain <seconds>', 'how long work may go on after SIGTERM', positiveNumber).default(25),
    setting('--log-level <level>', 'debug logs every request')
      .choices(['debug', 'info', 'warn', 'error'])
      .default('info'),
  ]);
  const countLimits = Object.entries(COUNT_LIMITS).map(([name, description]) => {
    const flag = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    return setting(`--${flag} <n>`, description, wholeNumber(1)).default(DEFAULT_LIMITS[name as keyof Limits]);
  });
  addOptions(command, 'Limits on a model:', [
    megabytes('--max-upload', 'its size as sent', DEFAULT_LIMITS.maxFileBytes),
    megabytes('--max-unpacked', 'its size when unpacked', DEFAULT_LIMITS.maxUnpackedBytes),
    ...countLimits,
  ]);
}

export function workerSettingsOf(options: WorkerOptions & Partial<Limits>): WorkerSettings {
  const counts = Object.keys(COUNT_LIMITS).map((name) => [name, options[name as keyof Limits]] as const);
  const limits = {
    ...Object.fromEntries(counts),
    maxFileBytes: options.maxUpload,
    maxUnpackedBytes: options.maxUnpacked,
  };
  return { ...options, limits };
}
