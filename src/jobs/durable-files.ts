import { randomUUID } from 'node:crypto';
import { mkdir, open, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';

export const DRAFT_SUFFIX = '.draft';
/** Models are trade secrets: only the server's own user may look into its folders. */
const PRIVATE_FOLDER = 0o700;

async function flush(path: string, flags: 'r' | 'r+'): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}

/** A new name survives a power cut only once its folder is flushed. Windows has no such call. */
async function flushFolder(path: string): Promise<void> {
  if (process.platform !== 'win32') await flush(path, 'r');
}

export async function makeFolder(path: string): Promise<void> {
  const firstMade = await mkdir(path, { recursive: true, mode: PRIVATE_FOLDER });
  if (firstMade === undefined) return;
  for (let made = path; made.length >= firstMade.length; made = dirname(made)) await flushFolder(dirname(made));
}

/** After a crash, `to` is either what it was or the whole new file. */
export async function moveDurably(from: string, to: string): Promise<void> {
  await flush(from, 'r+');
  await rename(from, to);
  await flushFolder(dirname(to));
}

export async function writeDurably(path: string, content: string): Promise<void> {
  const draft = `${path}.${randomUUID()}${DRAFT_SUFFIX}`;
  try {
    await writeFile(draft, content);
    await moveDurably(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}

export async function removeDurably(path: string): Promise<void> {
  await rm(path, { force: true });
  await flushFolder(dirname(path));
}
