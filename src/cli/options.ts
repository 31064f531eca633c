import { InvalidArgumentError, Option, type Command } from 'commander';
import { DEFAULT_PROFILE } from '../requirement/profiles.js';
import { DEFAULT_LIMITS, type Limits } from '../step/limits.js';

/** The options of every command that inspects. */
export interface InspectionOptions extends Partial<Limits> {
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

const LIMIT_HELP: Readonly<Record<keyof Limits, string>> = {
  maxFileBytes: 'the size of a file',
  maxUnpackedBytes: 'the size that a gzip or zip file unpacks to',
  maxArchiveEntries: 'the entries of a zip file',
  maxEntities: 'the entities of one STEP file',
  maxNestingDepth: 'lists within lists in one entity',
  maxReferenceDepth: 'geometry defined on geometry, and assemblies within assemblies',
  maxSplineDegree: 'the degree of a B-spline',
  maxPlacements: 'the places at which parts stand in an assembly',
};

const LIMIT_NAMES = Object.keys(LIMIT_HELP) as (keyof Limits)[];

const BYTE_PREFIXES = ['', 'k', 'm', 'g'];

export function byteSize(typed: string): number {
  const [, number, prefix] = /^(\d+(?:\.\d+)?) ?([kmg]?)(?:i?b)?$/.exec(typed.toLowerCase()) ?? [];
  const bytes = Math.floor(Number(number) * 1024 ** BYTE_PREFIXES.indexOf(prefix));
  if (!(bytes >= 1)) throw new InvalidArgumentError('It must be a number of bytes, or a size such as 500MB or 2GB.');
  return bytes;
}

function limitOption(name: keyof Limits): Option {
  const isSize = name.endsWith('Bytes');
  const flag = `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()} <${isSize ? 'size' : 'n'}>`;
  const preset = isSize ? `${DEFAULT_LIMITS[name] / 1024 ** 3}GB` : DEFAULT_LIMITS[name];
  const option = new Option(flag, `${LIMIT_HELP[name]} (default: ${preset})`).helpGroup('Limits on a model:');
  return option.argParser(isSize ? byteSize : wholeNumber(1));
}

/** `--threads`, and a flag for each limit on a model. */
export function resourceOptions(): Option[] {
  const threads = new Option('--threads <n>', 'the most threads for one model (default: one per core)');
  return [threads.argParser(wholeNumber(1)), ...LIMIT_NAMES.map(limitOption)];
}

export function addResourceOptions(command: Command): Command {
  for (const option of resourceOptions()) command.addOption(option);
  return command;
}

/** The limits that were given. */
export function limitsOf(options: InspectionOptions): Partial<Limits> {
  return Object.fromEntries(LIMIT_NAMES.filter((name) => name in options).map((name) => [name, options[name]]));
}
