import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { realpath, rm } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../errors.js';
import { codeOf } from './store-errors.js';

/** The longest path of a Unix socket that Linux and macOS both take. */
const MAX_SOCKET_PATH = 103;

async function socketPathFor(folder: string): Promise<string> {
  const real = await realpath(folder);
  const name = `shapegate-${createHash('sha256').update(real).digest('hex').slice(0, 24)}`;
  if (process.platform === 'win32') return `\\\\.\\pipe\\${name}`;
  const inFolder = join(real, 'lock');
  return Buffer.byteLength(inFolder) <= MAX_SOCKET_PATH ? inFolder : join(tmpdir(), name);
}

function isAnswered(path: string): Promise<boolean> {
  const socket = connect(path);
  const answered = once(socket, 'connect').then(
    () => true,
    () => false,
  );
  return answered.finally(() => socket.destroy());
}

/**
 * Keeps a second server out of a data folder, and returns the way to release it. The lock is a listening socket: unlike
 * a process id in a file, it ends with its process, also across containers and restarts of the machine.
 */
export async function lockFolder(folder: string): Promise<() => void> {
  const path = await socketPathFor(folder);
  const lock = createServer((socket) => socket.destroy()).unref();
  try {
    await once(lock.listen(path), 'listening');
  } catch (error) {
    if (codeOf(error) !== 'EADDRINUSE') throw error;
    if (await isAnswered(path)) {
      throw new InputError(
        'usage',
        `another server is using ${folder}. Stop it, or choose another folder with --data.`,
      );
    }
    await rm(path, { force: true });
    await once(lock.listen(path), 'listening');
  }
  return () => lock.close();
}
