import { quote, RequirementError, suggestion, type Path } from './refusal.js';

export type Fields = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function expected(what: string, value: unknown, path: Path): RequirementError {
  return new RequirementError(path, `expected ${what}, but found ${value === undefined ? 'nothing' : quote(value)}.`);
}

/** An object with no keys but these. An unknown key is refused, for it may be a slip that would drop a setting. */
export function readObject(value: unknown, keys: readonly string[], path: Path): Fields {
  if (!isObject(value)) throw expected('an object in { }', value, path);
  const unknown = Object.keys(value).find((key) => !keys.includes(key));
  if (unknown !== undefined) {
    const advice = `${suggestion(unknown, keys)} The keys here are ${keys.join(', ')}.`;
    throw new RequirementError([...path, unknown], `unknown key ${quote(unknown)}. ${advice}`);
  }
  return value;
}

export function readText(value: unknown, path: Path): string {
  if (typeof value !== 'string') throw expected('text in double quotes', value, path);
  return value;
}

export function readSwitch(value: unknown, path: Path): boolean {
  if (typeof value !== 'boolean') throw expected('true or false, without quotes', value, path);
  return value;
}

/** One of a few words, in any letter case. */
export function readChoice<Choice extends string>(value: unknown, choices: readonly Choice[], path: Path): Choice {
  const listed = choices.map((choice) => `"${choice}"`).join(', ');
  if (typeof value !== 'string') throw expected(`one of ${listed}`, value, path);
  const chosen = choices.find((choice) => choice === value.trim().toLowerCase());
  if (chosen === undefined) {
    throw new RequirementError(path, `${quote(value)} is not one of ${listed}. ${suggestion(value, choices)}`);
  }
  return chosen;
}

export function readWholeNumber(value: unknown, path: Path, what = 'a whole number, 0 or more'): number {
  const number = typeof value === 'string' && /^\s*\d+\s*$/.test(value) ? Number(value) : value;
  if (typeof number !== 'number' || !Number.isSafeInteger(number) || number < 0) throw expected(what, value, path);
  return number;
}
