import { InvalidArgumentError, Option, type Command } from 'commander';
import { REPORT_FORMATS } from '../report/formats.js';
import type { CheckOptions } from './checker.js';
import { addRequirementOptions, addResourceOptions, wholeNumber } from './options.js';

const EXIT_STATUS_HELP = `
Exit status:
  0  pass, or only warnings
  1  fail
  2  could not run
  3  incomplete: something could not be inspected`;

function addLabel(typed: string, labels: CheckOptions['label']): CheckOptions['label'] {
  const equals = typed.indexOf('=');
  if (equals < 1) throw new InvalidArgumentError('Write it as NAME=VALUE, such as supplier=Acme.');
  return { ...labels, [typed.slice(0, equals)]: typed.slice(equals + 1) };
}

export function registerCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description('inspect models and report their defects')
    .argument('<model...>', 'STEP files, or folders of them');
  const declared = new Option('--declared', 'check each model against the Part 59 criteria that it carries');
  const format = new Option('-f, --format <format>', 'the report format (default: by the name of --output, or text)');
  const maxDefects = new Option('--max-defects <n|all>', 'the most defects to list per criterion (default: 1000)');
  addRequirementOptions(command)
    .addOption(declared.conflicts(['profile', 'criteria']))
    .addOption(format.choices(REPORT_FORMATS.map(({ name }) => name)))
    .option('-o, --output <file>', 'write the report here instead of to standard output')
    .addOption(maxDefects.argParser((typed) => (typed.toLowerCase() === 'all' ? 'all' : wholeNumber(0)(typed))))
    .option('--baseline <report>', 'fail only on defects that are new or worse than in this JSON report')
    .option('--server <url>', 'inspect on a shapegate server; its key is taken from SHAPEGATE_KEY')
    .option('--label <name=value>', 'a label for the inspection on the server; may be repeated', addLabel);
  addResourceOptions(command)
    .addHelpText('after', EXIT_STATUS_HELP)
    .action(async (paths: string[], options: CheckOptions) => {
      const { runCheck } = await import('./run-check.js');
      process.exitCode = await runCheck(paths, options);
    });
}
