import { InputError } from '../errors.js';
import { decodeText } from '../text-file.js';
import { parseJsonRequirement } from './json.js';
import type { Requirement } from './requirement.js';

/** Reads a requirement file. Throws an `InputError` that names the line of any fault. */
export function parseRequirement(content: Uint8Array | string): Requirement {
  const text = typeof content === 'string' ? content.replace(/^\uFEFF/, '') : decodeText(content);
  if (text.trim() === '') throw new InputError('invalid_requirement', 'the requirement is empty.');
  return parseJsonRequirement(text);
}
