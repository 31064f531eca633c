import { UNITS, type Quantity } from '../criteria/description.js';
import { expected } from './fields.js';
import { quote, RequirementError, suggestion, type Path } from './refusal.js';

/** In mm. "mil" is left out: it is a thousandth of an inch to some and a millimetre to others. */
const LENGTHS: readonly (readonly [factor: number, ...names: string[]])[] = [
  [1e-6, 'nm'],
  [1e-3, 'um', 'μm', 'micron', 'microns'],
  [1, 'mm', 'millimetre', 'millimetres', 'millimeter', 'millimeters'],
  [10, 'cm'],
  [1000, 'm', 'metre', 'metres', 'meter', 'meters'],
  [0.0254, 'thou'],
  [25.4, 'in', 'inch', 'inches', '"'],
  [304.8, 'ft', 'foot', 'feet'],
];

function powersOfLength(power: number, ...spellings: string[]): Map<string, number> {
  return new Map(
    LENGTHS.flatMap(([factor, ...names]) =>
      names.flatMap((name) => spellings.map((spelling) => [name + spelling, factor ** power] as const)),
    ),
  );
}

const DEGREES_PER_RADIAN = 180 / Math.PI;

/** Names are in lower case and Unicode form NFKC, which writes ² as 2 and the micro sign as μ. */
const FACTORS: Readonly<Record<Quantity, ReadonlyMap<string, number>>> = {
  length: powersOfLength(1, ''),
  area: powersOfLength(2, '2', '^2'),
  volume: powersOfLength(3, '3', '^3'),
  angle: new Map([
    ...['deg', 'degree', 'degrees', '°'].map((name) => [name, 1] as const),
    ...['rad', 'radian', 'radians'].map((name) => [name, DEGREES_PER_RADIAN] as const),
    ['mrad', DEGREES_PER_RADIAN / 1000],
  ]),
  ratio: new Map([['%', 0.01]]),
  percent: new Map([['%', 1]]),
  count: new Map(),
  parameter: new Map(),
};

const NUMBER_AND_UNIT = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)\s*([^\d\s].*)?$/;

/** No angle between two directions is larger. The slack is for a half turn given in rounded radians. */
const LARGEST_ANGLE = 180.001;

/** Drops the last bits that a change of unit leaves, so that 0.0004 in is 0.01016 mm and an inclusive limit holds. */
export function tidy(converted: number): number {
  return Number(converted.toPrecision(15));
}

function split(text: string): { number: number; unit: string | undefined } | undefined {
  const match = NUMBER_AND_UNIT.exec(text.normalize('NFKC').trim().toLowerCase());
  return match ? { number: Number(match[1]), unit: match.at(2) } : undefined;
}

/** Whether a value is written in a unit that is known, but not for this quantity. */
export function hasUnitOfOtherQuantity(value: unknown, quantity: Quantity): boolean {
  const unit = typeof value === 'string' ? split(value)?.unit : undefined;
  if (unit === undefined || FACTORS[quantity].has(unit)) return false;
  return Object.values(FACTORS).some((factors) => factors.has(unit));
}

function example(quantity: Quantity): string {
  const unit = UNITS[quantity];
  return unit === undefined ? 'a number' : `a number in ${unit}, or a number with its unit such as "0.5 ${unit}"`;
}

function convert(text: string, quantity: Quantity, path: Path): number {
  if (/\d,\d/.test(text)) {
    throw new RequirementError(path, `${quote(text)} has a comma. Write a decimal point, and no thousands separator.`);
  }
  const amount = split(text);
  if (!amount) throw expected(example(quantity), text, path);
  if (amount.unit === undefined) return amount.number;

  const factors = FACTORS[quantity];
  const factor = factors.get(amount.unit);
  if (factor !== undefined) return factor === 1 ? amount.number : tidy(amount.number * factor);
  const advice = factors.size === 0 ? 'Write the number alone.' : suggestion(amount.unit, factors.keys());
  throw new RequirementError(path, `${quote(amount.unit)} is not a unit of ${quantity}. ${advice}`);
}

/** A number, or a string with a unit, in mm, mm², mm³ or degrees. A value that no measure can reach is refused. */
export function readAmount(value: unknown, quantity: Quantity, path: Path): number {
  const amount = typeof value === 'string' ? convert(value, quantity, path) : value;
  if (typeof amount !== 'number' || !Number.isFinite(amount)) throw expected(example(quantity), value, path);
  if (amount < 0) throw expected('0 or more', value, path);
  if (quantity === 'count' && !Number.isInteger(amount)) throw expected('a whole number', value, path);
  if (quantity === 'angle' && amount > LARGEST_ANGLE) throw expected('an angle of at most 180 degrees', value, path);
  return amount;
}
