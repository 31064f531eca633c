#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { SOFTWARE } from '../package-info.js';
import { registerCheckCommand } from './check.js';
import { registerCompareCommand } from './compare.js';
import { registerCriteriaCommand } from './criteria.js';
import { COULD_NOT_RUN, reportFailure } from './exit-status.js';
import { registerKeysCommand } from './keys.js';
import { registerProfilesCommand } from './profiles.js';
import { registerServeCommand } from './serve.js';
import { registerWorkerCommand } from './worker.js';

const program = new Command(SOFTWARE.name)
  .description('Checks the quality of STEP models by the criteria of ISO 10303-59.')
  .version(SOFTWARE.version)
  .showHelpAfterError('Add --help to see how the command is used.')
  .exitOverride();

registerCheckCommand(program);
registerCompareCommand(program);
registerCriteriaCommand(program);
registerProfilesCommand(program);
registerServeCommand(program);
registerWorkerCommand(program);
registerKeysCommand(program);

// Node's own status for a crash is 1, which a pipeline would take for a verdict on the model.
process.on('uncaughtException', (error) => {
  reportFailure(error);
  process.exit(COULD_NOT_RUN);
});
// A failed write to standard output reaches its caller; one to standard error has nowhere to be told.
process.stdout.on('error', () => undefined);
process.stderr.on('error', () => undefined);

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) reportFailure(error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : COULD_NOT_RUN;
}
