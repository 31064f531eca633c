import type { Quantity } from '../../criteria/description.js';
import { DEGREE_ROUNDING, SI_PREFIXES } from '../../model/read-units.js';
import { Enumeration, type StepValue } from '../../step/value.js';
import { tidy } from '../amount.js';
import type { Instance } from './instance.js';

/** A unit is `size` times mm to the power `length` times degrees to the power `angle`. */
interface Unit {
  readonly size: number;
  readonly length: number;
  readonly angle: number;
}

const ONE: Unit = { size: 1, length: 0, angle: 0 };

const DIMENSIONS: Readonly<Partial<Record<Quantity, Unit>>> = {
  length: { ...ONE, length: 1 },
  area: { ...ONE, length: 2 },
  volume: { ...ONE, length: 3 },
  angle: { ...ONE, angle: 1 },
};

const SI_UNITS: ReadonlyMap<string, Unit> = new Map([
  ['metre', { ...ONE, size: 1000, length: 1 }],
  ['radian', { ...ONE, size: 180 / Math.PI, angle: 1 }],
]);

/** A mile in yards in feet in inches in mm is five deep; a unit defined by itself never ends. */
const DEEPEST_UNIT = 8;
const MOST_FACTORS = 4;

function product(a: Unit, b: Unit, power: number): Unit {
  return { size: a.size * b.size ** power, length: a.length + b.length * power, angle: a.angle + b.angle * power };
}

function readSiUnit(unit: Instance): Unit {
  const [prefix, name] = unit.parameters('si_unit').slice(-2);
  const base = unit.choice(name, SI_UNITS, 'unit name');
  const scale = prefix instanceof Enumeration ? unit.choice(prefix, SI_PREFIXES, 'prefix') : 1;
  return { ...base, size: base.size * scale };
}

function readConvertedUnit(unit: Instance, depth: number): Unit {
  const factor = unit.follow(unit.parameters('conversion_based_unit').at(-1), 'conversion factor');
  const [value, basis] = factor.parameters('measure_with_unit').slice(-2);
  const base = readUnit(factor.follow(basis, 'unit'), depth + 1);
  const size = factor.number(value, 'value') * base.size;
  if (!(size > 0)) throw factor.refusal('is a conversion factor that is not above 0.');
  return { ...base, size: base.angle === 1 && Math.abs(size - 1) < DEGREE_ROUNDING ? 1 : size };
}

function readDerivedUnit(unit: Instance, depth: number): Unit {
  const elements = unit.followAll(unit.parameters('derived_unit')[0], 'element');
  if (elements.length > MOST_FACTORS) throw unit.refusal('is not a unit that a limit can have.');
  return elements.reduce((sofar, element) => {
    const [base, exponent] = element.parameters('derived_unit_element');
    return product(sofar, readUnit(element.follow(base, 'unit'), depth + 1), element.number(exponent, 'exponent'));
  }, ONE);
}

function readUnit(unit: Instance, depth: number): Unit {
  if (depth > DEEPEST_UNIT) throw unit.refusal('is a unit that is defined by itself.');
  if (unit.is('si_unit')) return readSiUnit(unit);
  if (unit.is('conversion_based_unit')) return readConvertedUnit(unit, depth);
  if (unit.is('derived_unit', 'area_unit', 'volume_unit')) return readDerivedUnit(unit, depth);
  if (unit.is('ratio_unit')) return ONE;
  throw unit.refusal('is not a unit whose size is known.');
}

function isUnitless(quantity: Quantity): boolean {
  return quantity === 'count' || quantity === 'parameter';
}

function scaled(value: number, size: number, quantity: Quantity): number {
  const scale = quantity === 'percent' ? 100 * size : size;
  return scale === 1 ? value : tidy(value * scale);
}

/** A number that `holder` gives with a unit of its own, in the product's unit for that quantity. */
export function fromOwnUnit(value: number, quantity: Quantity, holder: Instance, unit: StepValue | undefined): number {
  if (isUnitless(quantity)) return value;
  const given = holder.follow(unit, 'unit');
  const { size, length, angle } = readUnit(given, 0);
  const wanted = DIMENSIONS[quantity] ?? ONE;
  if (length !== wanted.length || angle !== wanted.angle) {
    throw holder.refusal(`has the unit #${given.id}, which is no unit of ${quantity}.`);
  }
  return scaled(value, size, quantity);
}

/** A number that `holder` gives in the units of a context, in the product's unit for that quantity. */
export function fromContext(value: number, quantity: Quantity, holder: Instance, context: Instance): number {
  const wanted = DIMENSIONS[quantity];
  if (!wanted) return scaled(value, 1, quantity);
  const [type, power] = wanted.angle === 0 ? ['length_unit', wanted.length] : ['plane_angle_unit', wanted.angle];
  const assigned = context.is('global_unit_assigned_context')
    ? context.followAll(context.parameters('global_unit_assigned_context').at(-1), 'unit')
    : [];
  const units = assigned.filter((unit) => unit.is(type));
  if (units.length !== 1) {
    throw holder.refusal(
      `gives a value of ${quantity}, so its context #${context.id} needs one ${type.toUpperCase()}.`,
    );
  }
  const { size, length, angle } = readUnit(units[0], 0);
  if ((wanted.angle === 0 ? length : angle) !== 1)
    throw units[0].refusal(`has other dimensions than a ${type.toUpperCase()}.`);
  return scaled(value, size ** power, quantity);
}
