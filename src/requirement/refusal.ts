import { distance } from 'fastest-levenshtein';
import { InputError } from '../errors.js';

/** The way from the top of a requirement to one of its values. */
export type Path = readonly (string | number)[];

const LONGEST_QUOTE = 60;

function formatPath(path: Path): string {
  const steps = path.map((step) => {
    if (typeof step === 'number') return `[${step}]`;
    return /^\w{1,60}$/.test(step) ? `.${step}` : `[${quote(step)}]`;
  });
  return steps.join('').replace(/^\./, '');
}

/** A fault at one place of a requirement. A reader that knows the source text adds the line. */
export class RequirementError extends InputError {
  constructor(
    readonly path: Path,
    readonly problem: string,
  ) {
    super('invalid_requirement', path.length === 0 ? problem : `${formatPath(path)}: ${problem}`);
  }
}

/** A user's value for a message: short, and with control characters escaped. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value !== null) return 'an object';
  if (typeof value !== 'string') return String(value);
  const shown = value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value;
  return JSON.stringify(shown).replace(
    /[\p{Cc}\p{Cf}]/gu,
    (invisible) => `\\u${invisible.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** "Did you mean …?" with the valid name that is nearest to what was typed. */
export function suggestion(typed: string, valid: Iterable<string>): string {
  const wanted = typed.slice(0, 2 * LONGEST_QUOTE).toLowerCase();
  let nearest: string | undefined;
  let least = Infinity;
  for (const name of valid) {
    const edits = distance(wanted, name.toLowerCase());
    if (edits < least) [nearest, least] = [name, edits];
  }
  return nearest === undefined ? '' : `Did you mean "${nearest}"?`;
}
