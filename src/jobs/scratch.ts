import { randomUUID } from 'node:crypto';
import { mkdir, readdir, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { unlessMissing } from './store-errors.js';

/** Folders in use are touched far more often than this. */
const ABANDONED_AFTER_MS = 5 * 60_000;

/**
 * Where uploads and results are written until they are whole and move to the file store. Several processes may share
 * it, and each clears away what a killed one left.
 */
export class Scratch {
  readonly #root: string;
  readonly #inUse = new Set<string>();

  constructor(dataFolder: string) {
    this.#root = join(dataFolder, 'scratch');
  }

  /** Lends out an empty folder, and removes it afterwards. */
  async withFolder<Result>(use: (folder: string) => Promise<Result>): Promise<Result> {
    const folder = join(this.#root, randomUUID());
    await mkdir(folder, { recursive: true, mode: 0o700 });
    this.#inUse.add(folder);
    try {
      return await use(folder);
    } finally {
      this.#inUse.delete(folder);
      await rm(folder, { recursive: true, force: true });
    }
  }

  async sweep(): Promise<void> {
    const now = new Date();
    for (const folder of this.#inUse) await utimes(folder, now, now).catch(unlessMissing);
    for (const name of (await readdir(this.#root).catch(unlessMissing)) ?? []) {
      const folder = join(this.#root, name);
      const touched = (await stat(folder).catch(unlessMissing))?.mtimeMs ?? Infinity;
      if (now.getTime() - touched > ABANDONED_AFTER_MS) await rm(folder, { recursive: true, force: true });
    }
  }

  /** For the start of a process that has the data folder to itself. */
  async clear(): Promise<void> {
    await rm(this.#root, { recursive: true, force: true });
  }
}
