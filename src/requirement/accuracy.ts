import type { AccuracyQuantity } from '../criteria/description.js';
import { readAmount } from './amount.js';
import { expected, readObject } from './fields.js';
import type { Path } from './refusal.js';
import type { Accuracy } from './requirement.js';

export const ACCURACY_QUANTITIES: readonly AccuracyQuantity[] = ['length', 'angle', 'area', 'volume', 'ratio'];

export function readBound(value: unknown, quantity: AccuracyQuantity, path: Path): number {
  const bound = readAmount(value, quantity, path);
  if (bound === 0) throw expected('an accuracy above 0', value, path);
  return bound;
}

export function readAccuracy(value: unknown, path: Path): Accuracy {
  const fields = readObject(value, ACCURACY_QUANTITIES, path);
  const stated = ACCURACY_QUANTITIES.filter((quantity) => fields[quantity] !== undefined);
  return Object.fromEntries(stated.map((key) => [key, readBound(fields[key], key, [...path, key])]));
}
