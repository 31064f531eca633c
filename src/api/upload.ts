import { createHash } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { MultipartFile } from '@fastify/multipart';
import type { FastifyRequest } from 'fastify';
import type { Inspection } from '../client/types.js';
import { InputError } from '../errors.js';
import { refuseIfNotStep, SNIFF_BYTES } from '../step/sniff.js';
import { formatNumber } from '../wording/numbers.js';
import { badRequest, Refusal } from './problem.js';

export interface Upload {
  readonly model: Inspection['model'] | undefined;
  /** Every other part, whether it came as a field or as a file. */
  readonly parts: ReadonlyMap<string, Buffer>;
}

/** For any part but the model, and for a profile. The longest requirement is a small fraction of it. */
const MAX_TEXT_BYTES = 2 * 2 ** 20;
const MAX_PARTS = 16;
const MAX_NAME_LENGTH = 255;

function tooLarge(what: string, bytes: number, remedy: string): Refusal {
  return new Refusal(
    413,
    'limit_exceeded',
    `${what} is larger than the limit of ${formatNumber(bytes / 2 ** 20)} MB. ${remedy}`,
  );
}

function modelTooLarge(maxBytes: number): Refusal {
  return tooLarge('The model', maxBytes, "Compress it, or ask the server's operator to raise --max-file-bytes.");
}

/** Streams the model to a file while hashing it, and stops as soon as it is plainly no STEP file or too large. */
async function saveModel(
  { file, filename }: MultipartFile,
  path: string,
  maxBytes: number,
): Promise<Inspection['model']> {
  const hash = createHash('sha256');
  let bytes = 0;
  let head = Buffer.alloc(0);
  async function* examine(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      if (head.length < SNIFF_BYTES) {
        head = Buffer.concat([head, chunk]);
        if (head.length >= SNIFF_BYTES) refuseIfNotStep(head);
      }
      bytes += chunk.length;
      if (bytes > maxBytes) throw modelTooLarge(maxBytes);
      hash.update(chunk);
      yield chunk;
    }
    refuseIfNotStep(head);
  }
  await pipeline(file, examine, createWriteStream(path));
  return {
    name: [...(filename ?? '')].slice(-MAX_NAME_LENGTH).join('') || 'model.stp',
    bytes,
    sha256: hash.digest('hex'),
  };
}

/** Reads a body or a part that is held in memory. Past the limit the stream is left open, so that it can be answered. */
export async function readText(stream: Readable, what: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of stream.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    bytes += chunk.length;
    if (bytes > MAX_TEXT_BYTES)
      throw tooLarge(what, MAX_TEXT_BYTES, 'Only the part "model" of an upload may be larger.');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Whatever else goes wrong while reading, a failed system call aside, is the parser's word on a malformed body. */
function asRefusal(error: unknown): unknown {
  if (error instanceof Refusal || error instanceof InputError || 'syscall' in (error as Error)) return error;
  return badRequest(`The multipart body cannot be read (${(error as Error).message}). Send it again, whole.`);
}

/** Reads a multipart request to its end, with the model going to `modelPath`. */
export async function receiveUpload(request: FastifyRequest, modelPath: string, maxBytes: number): Promise<Upload> {
  if (!request.isMultipart()) {
    throw new Refusal(415, 'not_multipart', 'Send multipart/form-data with a part "model": curl -F model=@part.stp.');
  }
  if (Number(request.headers['content-length']) > maxBytes + 2 * MAX_TEXT_BYTES) throw modelTooLarge(maxBytes);
  let model: Upload['model'];
  const parts = new Map<string, Buffer>();
  // Every part is taken as a stream of bytes and counted here. The parser would cut a file at its limit and end it
  // as if it were whole, and would read a JSON field by itself, hiding repeated keys and the lines of faults.
  const options = { isPartAFile: () => true, limits: { fileSize: Infinity, parts: MAX_PARTS + 1 } };
  try {
    for await (const part of request.parts(options) as AsyncIterable<MultipartFile>) {
      const { fieldname: name } = part;
      if (parts.has(name) || (name === 'model' && model))
        throw badRequest(`The part "${name}" is given twice. Send one.`);
      if (parts.size >= MAX_PARTS - 1) throw badRequest('The form has too many parts. The page /docs describes each.');
      if (name === 'model') model = await saveModel(part, modelPath, maxBytes);
      else parts.set(name, await readText(part.file, `The part "${name}"`));
    }
  } catch (error) {
    throw asRefusal(error);
  }
  return { model, parts };
}
