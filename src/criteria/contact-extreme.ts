import type { Contact } from '../measure/proximity/contact.js';
import { contactOfShells } from '../measure/proximity/shell-contact.js';
import type { Shell } from '../model/topology-elements.js';
import type { AttributeDescription } from './description.js';
import { onFace } from './location.js';
import type { Extreme, Measurement } from './measurement.js';

export const SHELL_INTERFERENCE: AttributeDescription = {
  quantity: 'length',
  default: 0.001,
  summary: 'Points of shells that are this close touch.',
};

export function extremeOfContact(contact: Contact): Extreme {
  return { locations: contact.map((point) => onFace(point.face, point)) };
}

/** A defect, with one place of contact, if two shells come within `tolerance`. */
export function measureShellContact(first: Shell, second: Shell, tolerance: number): Measurement {
  const { contact, undecided } = contactOfShells(first, second, tolerance);
  return { defect: contact !== undefined, extremes: contact ? [extremeOfContact(contact)] : [], undecided };
}
