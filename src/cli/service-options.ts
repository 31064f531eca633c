import { availableParallelism } from 'node:os';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { byteSize, resourceOptions, wholeNumber } from './options.js';

/** Timers take no more than about 24 days. */
const MAX_SECONDS = 2_000_000;
/** Room for a model at the limit of its size. */
const MEMORY_LIMIT = '8GB';
const LEAST_MEMORY = '128MB';

export function positiveNumber(typed: string): number {
  if (/^\d*\.?\d+$/.test(typed) && Number(typed) > 0 && Number(typed) <= MAX_SECONDS) return Number(typed);
  throw new InvalidArgumentError(`It must be a number above 0, and at most ${MAX_SECONDS}.`);
}

/** A bare 4096 was meant as megabytes, and would fail every job. */
function memorySize(typed: string): number {
  if (byteSize(typed) >= byteSize(LEAST_MEMORY)) return byteSize(typed);
  throw new InvalidArgumentError(`It must be at least ${LEAST_MEMORY}, written with its unit.`);
}

export function setting(flags: string, description: string, parse?: (typed: string) => unknown): Option {
  const option = new Option(flags, description);
  return parse ? option.argParser(parse) : option;
}

/** Adds options that are also environment variables: SHAPEGATE_ and their names. */
export function addSettings(command: Command, group: string, options: readonly Option[]): void {
  for (const option of options) {
    const variable = `SHAPEGATE_${option.name().toUpperCase().replaceAll('-', '_')}`;
    // Compose files and service managers pass an unset variable on as an empty one.
    if (process.env[variable] !== '') option.env(variable);
    command.addOption(option.helpGroup(option.helpGroupHeading ?? group));
  }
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
  addSettings(command, 'Storage:', [
    ...storeOptions(),
    setting('--s3 <url>', 'a bucket for the files, for workers on other machines'),
    setting('--s3-region <name>', "the bucket's region").default('us-east-1'),
    setting('--s3-access-key <id>', "the bucket's access key"),
    setting('--s3-secret-key <secret>', 'its secret; better set in the environment'),
  ]);
  const workers = setting('--workers <n>', 'jobs at a time', wholeNumber(leastWorkers));
  const logLevel = setting('--log-level <level>', 'debug logs every request');
  addSettings(command, 'Jobs:', [
    workers.default(availableParallelism(), 'one per core'),
    setting('--time-limit <seconds>', 'for one job', positiveNumber).default(1800),
    setting('--memory-limit <size>', 'for one job', memorySize).default(byteSize(MEMORY_LIMIT), MEMORY_LIMIT),
    setting('--lease <seconds>', 'how long a silent worker keeps its jobs', wholeNumber(1)).default(15),
    setting('--drain <seconds>', 'how long work may go on after SIGTERM', positiveNumber).default(25),
    logLevel.choices(['debug', 'info', 'warn', 'error']).default('info'),
    ...resourceOptions(),
  ]);
}
