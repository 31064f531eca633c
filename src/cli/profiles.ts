import { Option, type Command } from 'commander';
import { InputError } from '../errors.js';
import { wrap } from '../report/terminal.js';
import { BUILT_IN_PROFILES, DEFAULT_PROFILE } from '../requirement/profiles.js';
import { resolveRequirement } from '../requirement/resolve.js';
import { print } from './output.js';
import { chosenRequirement } from './requirement-file.js';

interface ProfilesOptions {
  readonly criteria?: string;
  readonly format?: 'json' | 'part59';
}

function listing(): string {
  const blocks = [...BUILT_IN_PROFILES].map(([name, { description = '' }]) =>
    [name === DEFAULT_PROFILE ? `${name} (default)` : name, ...wrap(description, '  ')].join('\n'),
  );
  return `${blocks.join('\n\n')}\n\nFor the criteria and thresholds of one: shapegate profiles NAME\n`;
}

const asJson = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;

async function describe(name: string | undefined, { criteria, format }: ProfilesOptions): Promise<string> {
  if (name !== undefined && criteria !== undefined)
    throw new InputError('usage', 'Name a profile or a file, not both.');
  if (name === undefined && criteria === undefined) {
    if (format === 'part59') throw new InputError('usage', 'A Part 59 file holds one profile. Name it.');
    return format === 'json'
      ? asJson([...BUILT_IN_PROFILES.keys()].map((each) => resolveRequirement(each)))
      : listing();
  }
  const requirement = name === undefined ? await chosenRequirement({ criteria }) : resolveRequirement(name);
  if (format !== 'part59') return asJson(requirement);
  const { formatPart59Requirement } = await import('../report/part59/requirement.js');
  return formatPart59Requirement(requirement);
}

export function registerProfilesCommand(program: Command): void {
  program
    .command('profiles')
    .description('list the built-in profiles, or print one as a requirement file')
    .argument('[name]', 'a profile')
    .option('-c, --criteria <file>', 'print this requirement file instead, with every setting filled in')
    .addOption(new Option('-f, --format <format>', 'the kind of file (default: json)').choices(['json', 'part59']))
    .action(async (name: string | undefined, options: ProfilesOptions) => {
      await print(await describe(name, options));
    });
}
