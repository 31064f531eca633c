import { InvalidArgumentError, Option, type Command } from 'commander';
import { DEFAULT_PROFILE } from '../requirement/profiles.js';

/** The options of every command that inspects. */
export interface InspectionOptions {
  readonly profile?: string;
  readonly criteria?: string;
  readonly threads?: number;
}

export function wholeNumber(least: number): (typed: string) => number {
  return (typed) => {
    if (!/^\d{1,15}$/.test(typed) || Number(typed) < least) {
      throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
    }
    return Number(typed);
  };
}

/** Commander keeps the last of a repeated option, which would drop a requirement in silence. */
function once(typed: string, previous: string | undefined): string {
  if (previous !== undefined) throw new InvalidArgumentError('The option is given twice.');
  return typed;
}

export function addRequirementOptions(command: Command): Command {
  const profile = new Option('-p, --profile <name>', `the profile to check against (default: ${DEFAULT_PROFILE})`);
  return command
    .addOption(profile.argParser(once).conflicts('criteria'))
    .option('-c, --criteria <file>', 'a requirement file, JSON or Part 59', once);
}

export function addResourceOptions(command: Command): Command {
  return command.option('--threads <n>', 'the most threads for one model (default: one per core)', wholeNumber(1));
}
