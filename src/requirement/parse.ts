import { InputError } from '../errors.js';
import { decodeRawBytes } from '../step/code-page.js';
import { toAsciiCompatible } from '../step/encoding.js';
import { readStepFile, type StepFile } from '../step/file.js';
import type { Limits } from '../step/limits.js';
import { isGzip, isPart21, isZip } from '../step/sniff.js';
import { parseJsonRequirement } from './json.js';
import { joinCriteriaSets, readCriteriaSets } from './part59/read.js';
import type { Requirement } from './requirement.js';

/** The longest list of entries that is allowed takes a twentieth of this. */
const MOST_JSON_BYTES = 10 * 1024 ** 2;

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
  if (bytes.length > MOST_JSON_BYTES) {
    throw new InputError(
      'invalid_requirement',
      'The requirement is no STEP file, and too large to be a JSON requirement.',
    );
  }
  const text = decodeRawBytes(Buffer.from(toAsciiCompatible(bytes)).toString('latin1'));
  if (text.trim() === '') throw new InputError('invalid_requirement', 'The requirement is empty.');
  return parseJsonRequirement(text);
}
