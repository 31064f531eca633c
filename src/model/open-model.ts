import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { InputError } from '../errors.js';
import { readStepFile } from '../step/file.js';
import { limitExceeded, type Limits, resolveLimits } from '../step/limits.js';
import { readBytes } from '../step/read-bytes.js';
import { type NamedBytes, unpack } from '../step/unpack.js';
import { type IndexedFile, reopenModel } from './assemble-model.js';
import { fileFinder } from './assembly.js';
import { Entities } from './entities.js';
import type { Model } from './model.js';
import { readStructure } from './structure/read-structure.js';

export { reopenModel, type SharedModel, shareModel } from './assemble-model.js';

export interface OpenOptions {
  /** The name that reports give the model. By default, that of its file. */
  readonly name?: string;
  readonly limits?: Partial<Limits>;
}

function indexOne({ name, bytes }: NamedBytes, limits: Limits, isOneOfMany: boolean): IndexedFile {
  try {
    const step = readStepFile(bytes, limits);
    return { name, index: step.index, structure: readStructure(new Entities(step)) };
  } catch (error) {
    throw isOneOfMany && error instanceof InputError ? new InputError(error.code, `${name}: ${error.message}`) : error;
  }
}

/** Those that no other refers to come first, and of those the ones that refer to others. */
function topFirst(files: readonly IndexedFile[]): IndexedFile[] {
  const findFile = fileFinder(files);
  const referred = new Set(
    files.flatMap(({ structure }, from) => structure.externals.map(({ path }) => findFile(from, path))),
  );
  const rank = (at: number): number => (referred.has(at) ? 2 : files[at].structure.externals.length > 0 ? 0 : 1);
  return [...files.keys()].sort((a, b) => rank(a) - rank(b)).map((at) => files[at]);
}

/**
 * Opens a STEP file, plain or gzipped, or a zip of one or more. Parts are read only when they are loaded.
 * @throws InputError if it cannot be read at all.
 */
export async function openModel(source: string | Uint8Array, options: OpenOptions = {}): Promise<Model> {
  const started = performance.now();
  const limits = resolveLimits(options.limits);
  const name = options.name ?? (typeof source === 'string' ? basename(source) : 'model.stp');
  const bytes = typeof source === 'string' ? await readBytes(source, limits) : source;
  if (bytes.length > limits.maxFileBytes) throw limitExceeded('The file has more bytes', 'maxFileBytes', limits);
  const contents = await unpack({ name, bytes }, limits);
  const files = topFirst(contents.map((content) => indexOne(content, limits, contents.length > 1)));
  const sha256 = createHash('sha256').update(bytes).digest('hex');
  return reopenModel({ name, sha256, bytes: bytes.length, readMs: Math.round(performance.now() - started), files });
}
