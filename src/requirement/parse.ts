import { InputError } from '../errors.js';
import { readStepFile, type StepFile } from '../step/file.js';
import type { Limits } from '../step/limits.js';
import { isGzip, isPart21, isZip } from '../step/sniff.js';
import { decodeText } from '../text-file.js';
import { parseJsonRequirement } from './json.js';
import { joinCriteriaSets, readCriteriaSets } from './part59/read.js';
import type { Requirement } from './requirement.js';

function readAsRequirement(bytes: Uint8Array, limits: Partial<Limits> | undefined): StepFile {
  try {
    return readStepFile(bytes, limits);
  } catch (error) {
    throw error instanceof InputError ? new InputError('invalid_requirement', error.message) : error;
  }
}

/**
 * Reads a requirement file, JSON or Part 59, told apart by content. Throws an `InputError` that names the line of any
 * fault.
 */
export function parseRequirement(content: Uint8Array | string, limits?: Partial<Limits>): Requirement {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  if (isPart21(bytes)) return joinCriteriaSets(readCriteriaSets(readAsRequirement(bytes, limits)));
  if (isGzip(bytes) || isZip(bytes)) {
    throw new InputError('invalid_requirement', 'The requirement is a compressed file. Unpack it first.');
  }
  const text = decodeText(bytes);
  if (text.trim() === '') throw new InputError('invalid_requirement', 'The requirement is empty.');
  return parseJsonRequirement(text);
}
