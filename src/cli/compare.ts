import { Option, type Command } from 'commander';
import { addRequirementOptions, addResourceOptions } from './options.js';
import type { CompareOptions } from './run-compare.js';

export function registerCompareCommand(program: Command): void {
  const command = program
    .command('compare')
    .description('show which defects are new, fixed or still there between two revisions')
    .argument('<old>', 'the earlier model, or its JSON report')
    .argument('<new>', 'the later model, or its JSON report');
  addRequirementOptions(command)
    .addOption(new Option('-f, --format <format>', 'the output format').choices(['text', 'json']).default('text'))
    .option('-o, --output <file>', 'write the comparison here instead of to standard output');
  addResourceOptions(command)
    .addHelpText('after', '\nThe exit status is that of "check NEW" with OLD as its baseline.')
    .action(async (older: string, newer: string, options: CompareOptions) => {
      const { runCompare } = await import('./run-compare.js');
      process.exitCode = await runCompare(older, newer, options);
    });
}
