import { type FileHandle, open } from 'node:fs/promises';
import { InputError } from '../errors.js';
import { limitExceeded, type Limits } from './limits.js';
import { allocateBytes, joinBytes } from './shared-memory.js';
import { refuseIfNotStep, SNIFF_BYTES } from './sniff.js';

/** One read may not pass 2 GB. */
const LARGEST_READ = 1 << 30;

const CAUSES = new Map(
  Object.entries({ ENOENT: 'there is no such file', EACCES: 'permission is denied', EISDIR: 'it is a folder' }),
);

/** Gathers a stream, and gives up as soon as it passes `room` bytes. */
export async function gather(
  stream: AsyncIterable<Uint8Array>,
  room: number,
  tooLarge: () => InputError,
): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of stream) {
    if (length < SNIFF_BYTES && length + chunk.length >= SNIFF_BYTES)
      refuseIfNotStep(Buffer.concat([...chunks, chunk], SNIFF_BYTES));
    length += chunk.length;
    if (length > room) throw tooLarge();
    chunks.push(chunk);
  }
  return joinBytes(chunks);
}

async function readAll(file: FileHandle, limits: Limits): Promise<Buffer> {
  const tooLarge = (): InputError => limitExceeded('The file has more bytes', 'maxFileBytes', limits);
  const status = await file.stat();
  if (!status.isFile()) return gather(file.createReadStream({ autoClose: false }), limits.maxFileBytes, tooLarge);
  if (status.size > limits.maxFileBytes) throw tooLarge();
  const bytes = allocateBytes(status.size);
  let length = 0;
  while (length < bytes.length) {
    const { bytesRead } = await file.read(bytes, length, Math.min(LARGEST_READ, bytes.length - length));
    if (bytesRead === 0) break;
    length += bytesRead;
  }
  return bytes.subarray(0, length);
}

/** Reads a file or a pipe; a large file goes straight into memory that threads can share. */
export async function readBytes(path: string, limits: Limits): Promise<Buffer> {
  let file: FileHandle | undefined;
  try {
    file = await open(path);
    return await readAll(file, limits);
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error && 'code' in error)) throw error;
    throw new InputError(
      'unreadable_model',
      `Cannot read ${path}: ${CAUSES.get(String(error.code)) ?? error.message}.`,
    );
  } finally {
    await file?.close();
  }
}
