import { InvalidArgumentError, type Command } from 'commander';
import { LIMITS_OF_A_KEY } from '../api/settings.js';
import { wholeNumber } from './options.js';
import type { ServeOptions } from './run-service.js';
import { addSettings, addWorkerOptions, positiveNumber, setting } from './service-options.js';

const DEFAULT_PORT = 8059;
const LAST_PORT = 65_535;

function portNumber(typed: string): number {
  if (wholeNumber(0)(typed) > LAST_PORT) throw new InvalidArgumentError(`It must be at most ${LAST_PORT}.`);
  return Number(typed);
}

/** A plain switch would be turned on by any value of its variable, "false" included. */
function yesOrNo(typed: string): boolean {
  if (!/^(true|yes|1|false|no|0)$/i.test(typed)) throw new InvalidArgumentError('It must be true or false.');
  return /^(true|yes|1)$/i.test(typed);
}

const commaList = (typed: string): string[] => typed.split(/[\s,]+/).filter(Boolean);

export function registerServeCommand(program: Command): void {
  const command = program.command('serve').description('run the HTTP service and its web page');
  const { rateLimit, maxQueued } = LIMITS_OF_A_KEY;
  addSettings(command, 'Server:', [
    setting('--port <n>', '0 takes any that is free', portNumber).default(DEFAULT_PORT),
    setting('--host <address>', 'any but loopback needs keys').default('127.0.0.1'),
    setting('--allow-anonymous [true|false]', 'serve beyond loopback without keys', yesOrNo).default(false),
    setting('--rate-limit <n>', `requests a minute per key; 0 for any (with keys: ${rateLimit})`, wholeNumber(0)),
    setting('--max-queued <n>', `unfinished inspections per key; 0 for any (with keys: ${maxQueued})`, wholeNumber(0)),
    setting('--retention <days>', 'delete inspections this long after their end', positiveNumber),
    setting('--callback-hosts <list>', 'the hosts that webhooks may go to', commaList).default([], 'none'),
    setting('--webhook-secret <secret>', 'signs webhooks; better set in the environment'),
  ]);
  addWorkerOptions(command, 0);
  command.action(async (options: ServeOptions) => {
    const { runServer } = await import('./run-service.js');
    await runServer(options);
  });
}
