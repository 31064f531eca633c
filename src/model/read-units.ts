import { Enumeration } from '../step/value.js';
import { BrokenEntity, unlessBroken } from './broken.js';
import type { Entities } from './entities.js';
import type { Units } from './units.js';

export const SI_PREFIXES: ReadonlyMap<string, number> = new Map(
  Object.entries({
    exa: 1e18,
    peta: 1e15,
    tera: 1e12,
    giga: 1e9,
    mega: 1e6,
    kilo: 1e3,
    hecto: 1e2,
    deca: 1e1,
    deci: 1e-1,
    centi: 1e-2,
    milli: 1e-3,
    micro: 1e-6,
    nano: 1e-9,
    pico: 1e-12,
    femto: 1e-15,
    atto: 1e-18,
  }),
);
const MILLIMETRES_IN_METRE = 1000;
const LENGTH_POWERS = new Map(Object.entries({ metre: 1, square_metre: 2, cubic_metre: 3 }));
const DEGREE = Math.PI / 180;
/** Exporters round the degree to as few as four digits, yet mean 360 of them to be a full turn. */
export const DEGREE_ROUNDING = 1e-3;
/** Inch, through centimetre, through metre is the longest chain met in practice. */
const LONGEST_CHAIN = 8;

function siFactor(entities: Entities, id: number): number {
  const unit = entities.read(id, 'si_unit').record('si_unit');
  // The prefix slot is sometimes left out, so the name is taken from the end.
  const names = unit?.values.filter((value) => value instanceof Enumeration).map(({ name }) => name) ?? [];
  const prefix = names.length > 1 ? SI_PREFIXES.get(names[0]) : 1;
  const name = names.at(-1) ?? '';
  const power = LENGTH_POWERS.get(name);
  if (prefix !== undefined && power !== undefined) return (prefix * MILLIMETRES_IN_METRE) ** power;
  if (prefix !== undefined && name === 'radian') return prefix;
  throw new BrokenEntity(id, 'unit', 'names no unit of length or angle');
}

/** How many mm, mm², mm³ or radians a unit is. */
export function unitFactor(entities: Entities, id: number, depth: number = 0): number {
  if (depth > LONGEST_CHAIN) throw new BrokenEntity(id, 'unit', 'is defined in terms of itself');
  if (entities.is(id, 'si_unit')) return siFactor(entities, id);
  if (entities.is(id, 'conversion_based_unit') || !entities.is(id, 'derived_unit')) {
    const instance = entities.read(id, 'conversion_based_unit');
    const unit = instance.record('conversion_based_unit') ?? instance;
    const measure = entities.read(unit.reference(unit.values.length - 1), 'measure_with_unit');
    if (!(measure.number(0) > 0)) throw measure.broken('is not a positive conversion factor');
    return measure.number(0) * unitFactor(entities, measure.reference(1), depth + 1);
  }
  const derived = entities.read(id, 'derived_unit');
  if (depth > 1 && derived.references(0).length > 1) throw derived.broken('is nested too deeply');
  return derived.references(0).reduce((product, elementId) => {
    const element = entities.read(elementId, 'derived_unit_element');
    return product * unitFactor(entities, element.reference(0), depth + 1) ** element.number(1);
  }, 1);
}

/** The list that one record of a context holds; in a simple instance it comes last. */
function assigned(entities: Entities, context: number, type: string): number[] {
  const record = entities.is(context, type) ? entities.read(context, type).record(type) : undefined;
  return record?.references(record.values.length - 1) ?? [];
}

function uncertaintyOf(entities: Entities, context: number): number {
  for (const id of assigned(entities, context, 'global_uncertainty_assigned_context')) {
    const measure = entities.read(id, 'measure_with_unit');
    const unit = measure.reference(1);
    if (entities.is(unit, 'length_unit')) return Math.abs(measure.number(0)) * unitFactor(entities, unit);
  }
  return 0;
}

/** @throws BrokenEntity if the context does not say what its lengths are. */
export function readUnits(entities: Entities, context: number): Units {
  if (!entities.step.has(context))
    throw new BrokenEntity(context, 'representation_context', 'is missing from the file');
  const units = assigned(entities, context, 'global_unit_assigned_context');
  const missing = units.find((id) => !entities.step.has(id));
  const lengthUnit = units.find((id) => entities.is(id, 'length_unit'));
  const angleUnit = units.find((id) => entities.is(id, 'plane_angle_unit'));
  if (missing !== undefined && (lengthUnit === undefined || angleUnit === undefined)) {
    throw new BrokenEntity(missing, 'unit', 'is missing from the file');
  }
  if (lengthUnit === undefined) throw new BrokenEntity(context, 'representation_context', 'has no unit of length');
  const angle = angleUnit === undefined ? 1 : unitFactor(entities, angleUnit);
  return {
    length: unitFactor(entities, lengthUnit),
    angle: Math.abs(angle / DEGREE - 1) < DEGREE_ROUNDING ? DEGREE : angle,
    uncertainty: unlessBroken(() => uncertaintyOf(entities, context)) ?? 0,
  };
}
