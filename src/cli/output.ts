import { open, realpath, rename, rm, stat } from 'node:fs/promises';
import { InputError } from '../errors.js';
import { aboutFile } from './exit-status.js';

export type Piece = string | Uint8Array;
export type Content = Iterable<Piece> | AsyncIterable<Piece>;

/** Where a command's result goes. */
export interface Output {
  readonly colour: boolean;
  write(content: Content): Promise<void>;
}

/** Small pieces are joined up to about this length, since each write is a system call. */
const BATCH_LENGTH = 1 << 16;

async function writeInBatches(content: Content, write: (piece: Piece) => Promise<void>): Promise<void> {
  let batch = '';
  for await (const piece of content) {
    const isText = typeof piece === 'string';
    if (isText) batch += piece;
    if (batch.length >= BATCH_LENGTH || (!isText && batch !== '')) {
      await write(batch);
      batch = '';
    }
    if (!isText) await write(piece);
  }
  if (batch !== '') await write(batch);
}

function wantsColour(): boolean {
  const { FORCE_COLOR } = process.env;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return process.stdout.isTTY && process.stdout.hasColors();
}

/** A reader that has had enough, such as `head`, does not change the verdict: the rest is dropped. */
function standardOutput(): Output {
  let readerLeft = false;
  const write = (piece: Piece): Promise<void> =>
    new Promise((resolve, reject) => {
      if (readerLeft) return resolve();
      process.stdout.write(piece, (error?: NodeJS.ErrnoException | null) => {
        readerLeft = error?.code === 'EPIPE';
        if (error && !readerLeft) reject(error);
        else resolve();
      });
    });
  return { colour: wantsColour(), write: (content) => writeInBatches(content, write) };
}

export async function print(text: string): Promise<void> {
  await standardOutput().write([text]);
}

/** A file is written beside its place and then moved there, so that a failed run leaves the old one whole. */
async function withFile<Result>(path: string, use: (output: Output) => Promise<Result>): Promise<Result> {
  const refuse = (error: unknown): never => {
    throw aboutFile(`cannot write ${path}`, error);
  };
  const existing = await stat(path).catch(() => undefined);
  const target = existing?.isFile() ? await realpath(path) : path;
  const draft = existing && !existing.isFile() ? undefined : `${target}.${process.pid}.tmp`;
  const file = await open(draft ?? target, 'w', existing?.mode).catch(refuse);
  let isWritten = false;
  const write = async (content: Content): Promise<void> => {
    await writeInBatches(content, (piece) => file.writeFile(piece).catch(refuse));
    isWritten = true;
  };
  try {
    const result = await use({ colour: false, write }).finally(() => file.close());
    if (draft !== undefined && isWritten) await rename(draft, target).catch(refuse);
    return result;
  } finally {
    if (draft !== undefined) await rm(draft, { force: true });
  }
}

/** Runs `use` with the file at `path`, or with standard output if there is none. */
export function withOutput<Result>(
  path: string | undefined,
  use: (output: Output) => Promise<Result>,
): Promise<Result> {
  return path === undefined || path === '-' || path === '/dev/stdout' ? use(standardOutput()) : withFile(path, use);
}

export async function refuseToOverwrite(
  output: string | undefined,
  inputs: readonly (string | undefined)[],
): Promise<void> {
  const identityOf = async (path: string | undefined): Promise<string | undefined> => {
    const status = path === undefined ? undefined : await stat(path, { bigint: true }).catch(() => undefined);
    return status?.isFile() ? `${status.dev}:${status.ino}` : undefined;
  };
  const target = await identityOf(output);
  if (target === undefined) return;
  for (const input of inputs) {
    if ((await identityOf(input)) === target) {
      throw new InputError('usage', `--output would overwrite ${input}, which is being read. Choose another file.`);
    }
  }
}
