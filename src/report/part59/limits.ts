import type { Quantity, ValueRange } from '../../criteria/description.js';
import { tidy } from '../../requirement/amount.js';
import { MEASURE_TYPES, scaleOf, type ContextUnits } from '../../requirement/part59/vocabulary.js';
import type { InstanceWriter } from '../../step/instance-writer.js';
import { DERIVED, enumeration, list, OMITTED, real, text, typed } from '../../step/write-values.js';

export const OWN_UNITS: ContextUnits = { millimetres: 1, degrees: 1 };

/** A number of the product's, in the units of a context. */
export function inUnits(value: number, quantity: Quantity, units: ContextUnits): string {
  const scale = scaleOf(quantity, units);
  return real(scale === 1 ? value : tidy(value / scale));
}

export function measure(value: number, quantity: Quantity, units: ContextUnits = OWN_UNITS): string {
  return typed(MEASURE_TYPES[quantity], inUnits(value, quantity, units));
}

/** Writes limits and ranges in mm and degrees, and each unit or qualifier that they need once. */
export class LimitWriter {
  private readonly written = new Map<string, string>();

  constructor(private readonly out: InstanceWriter) {}

  context(): string {
    return this.once('context', () =>
      this.out.addComplex({
        geometric_representation_context: ['3'],
        global_unit_assigned_context: [list([this.unit('length'), this.unit('angle')])],
        representation_context: [text(''), text('')],
      }),
    );
  }

  limit(side: 'upper' | 'lower', value: number, quantity: Quantity): string {
    const type = `shape_data_quality_${side}_value_limit`;
    const name = text(`${side} limit`);
    const qualifier = this.once(side, () =>
      this.out.add('type_qualifier', text(side === 'upper' ? 'maximum' : 'minimum')),
    );
    const amount = [measure(value, quantity), this.unit(quantity)];
    if (quantity === 'count' || quantity === 'parameter') return this.out.add(type, name, ...amount, list([qualifier]));
    return this.out.addComplex({
      [type]: [],
      [`${MEASURE_TYPES[quantity]}_with_unit`]: [],
      measure_representation_item: [],
      measure_with_unit: amount,
      qualified_representation_item: [list([qualifier])],
      representation_item: [name],
      shape_data_quality_value_limit: [],
    });
  }

  range({ min, max }: ValueRange, quantity: Quantity): string {
    const end = (name: string, value: number): string =>
      this.out.add('measure_representation_item', text(name), measure(value, quantity), this.unit(quantity));
    const ends = list([end('lower limit', min), end('upper limit', max)]);
    return this.out.add('shape_data_quality_value_range', text(''), typed('set_representation_item', ends));
  }

  private once(key: string, write: () => string): string {
    const instance = this.written.get(key) ?? write();
    this.written.set(key, instance);
    return instance;
  }

  private unit(quantity: Quantity): string {
    return this.once(MEASURE_TYPES[quantity], () => this.writeUnit(quantity));
  }

  private writeUnit(quantity: Quantity): string {
    const { out } = this;
    const noDimensions = (): string =>
      this.once('no dimensions', () => out.add('dimensional_exponents', ...Array<string>(7).fill(real(0))));
    const powerOfLength = (power: number): string =>
      list([out.add('derived_unit_element', this.unit('length'), real(power))]);
    switch (quantity) {
      case 'length':
        return out.addComplex({ length_unit: [], named_unit: [DERIVED], si_unit: ['milli', 'metre'].map(enumeration) });
      case 'area':
        return out.add('area_unit', powerOfLength(2));
      case 'volume':
        return out.add('volume_unit', powerOfLength(3));
      case 'angle': {
        const si = [OMITTED, enumeration('radian')];
        const radian = out.addComplex({ named_unit: [DERIVED], plane_angle_unit: [], si_unit: si });
        const size = out.add('plane_angle_measure_with_unit', measure(Math.PI / 180, 'angle'), radian);
        const conversion = [text('DEGREE'), size];
        return out.addComplex({
          conversion_based_unit: conversion,
          named_unit: [noDimensions()],
          plane_angle_unit: [],
        });
      }
      case 'ratio':
      case 'percent':
        return out.add('ratio_unit', noDimensions());
      case 'count':
      case 'parameter':
        return out.add('context_dependent_unit', noDimensions(), text(quantity));
    }
  }
}
