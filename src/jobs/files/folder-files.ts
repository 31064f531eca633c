import { access, constants, open, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { makeFolder, moveDurably } from '../durable-files.js';
import { Unavailable, unlessMissing } from '../store-errors.js';
import type { FileStore } from './file-store.js';

export function folderFiles(dataFolder: string): FileStore {
  // The last two digits of an id are random, and spread the inspections over 256 folders.
  const folderOf = (id: string): string => join(dataFolder, 'files', id.slice(-2), id);
  return {
    async put(id, name, scratchPath) {
      await makeFolder(folderOf(id));
      await moveDurably(scratchPath, join(folderOf(id), name));
    },
    async open(id, name) {
      const file = await open(join(folderOf(id), name)).catch(unlessMissing);
      return file && { bytes: (await file.stat()).size, stream: file.createReadStream() };
    },
    async localPath(id, name) {
      const path = join(folderOf(id), name);
      return (await stat(path).catch(unlessMissing)) && path;
    },
    remove: (id) => rm(folderOf(id), { recursive: true, force: true, maxRetries: 2 }),
    ping: () =>
      access(dataFolder, constants.W_OK).catch((error: unknown) => {
        throw new Unavailable('The data folder', error);
      }),
  };
}
