import { isAscii } from 'node:buffer';
import { decodeString } from '../../step/decode-string.js';
import type { StepFile } from '../../step/file.js';
import { text } from '../../step/write-values.js';

const CHUNK_BYTES = 1 << 20;
const NEW_LINE = Buffer.from('\n');

/** Every instance of the model as it came, in views of the bytes that are held already. */
export function* copyData(file: StepFile): Generator<Uint8Array> {
  for (const { start, end } of file.dataSections) {
    for (let at = start; at < end; at += CHUNK_BYTES) yield file.bytes.subarray(at, Math.min(at + CHUNK_BYTES, end));
    yield NEW_LINE;
  }
}

const COMMENT_OR_STRING = /\/\*[^]*?\*\/|'([^']*(?:''[^']*)*)'/g;

/** Some exporters write names in a code page that Part 21 does not allow. */
function inAscii(instance: Uint8Array): Uint8Array | string {
  if (isAscii(instance)) return instance;
  const raw = Buffer.from(instance).toString('latin1');
  return raw.replace(COMMENT_OR_STRING, (_, content?: string) =>
    content === undefined ? '' : text(decodeString(content)),
  );
}

/** Some instances of the model and all that they refer to, in the file's order. */
export function* copyWithReferences(file: StepFile, ids: Iterable<number>): Generator<Uint8Array | string> {
  const wanted = new Uint8Array(file.ids.length);
  const waiting = [...ids];
  for (let id = waiting.pop(); id !== undefined; id = waiting.pop()) {
    const row = file.indexOf(id);
    if (row < 0 || wanted[row] === 1) continue;
    wanted[row] = 1;
    for (const next of file.referencesOf(id)) waiting.push(next);
  }
  for (const [row, id] of file.ids.entries()) {
    const span = wanted[row] === 1 ? file.spanOf(id) : undefined;
    if (span) yield* [inAscii(file.bytes.subarray(span.start, span.end)), NEW_LINE];
  }
}

const SCHEMA_RECORD = /^FILE_SCHEMA\s*\(\s*\(\s*'([^']*)'/i;
const LONGEST_SCHEMA_RECORD = 400;

/** The schema as the header names it, with the identifier of its edition. */
export function declaredSchema({ bytes, index }: StepFile): string | undefined {
  const records = index.headerStarts.map((start) =>
    Buffer.from(bytes.subarray(start, start + LONGEST_SCHEMA_RECORD)).toString('latin1'),
  );
  return records.map((record) => SCHEMA_RECORD.exec(record.replace(/[\r\n]/g, ''))?.[1]).find(Boolean);
}

/** Joins small pieces, so that whoever takes them makes few system calls. */
export function* inChunks(pieces: Iterable<string | Uint8Array>): Generator<Uint8Array> {
  let held: Uint8Array[] = [];
  let length = 0;
  for (const piece of pieces) {
    const bytes = typeof piece === 'string' ? Buffer.from(piece) : piece;
    held.push(bytes);
    length += bytes.length;
    if (length < CHUNK_BYTES) continue;
    yield Buffer.concat(held);
    [held, length] = [[], 0];
  }
  if (length > 0) yield Buffer.concat(held);
}
