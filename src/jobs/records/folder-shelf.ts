import { readdir, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { makeFolder, removeDurably, writeDurably } from '../durable-files.js';
import { unlessMissing } from '../store-errors.js';
import type { Shelf, ShelfName } from './record-store.js';
import { parseStored, type Stored } from './stored-format.js';

/** A JSON file for each document. Nothing is held in memory, so that `shapegate keys` can write beside a server. */
export function folderShelf<Value extends Stored>(dataFolder: string, shelfName: ShelfName): Shelf<Value> {
  const folder = join(dataFolder, shelfName);
  const pathOf = (name: string): string => join(folder, `${name}.json`);

  async function get(name: string): Promise<Value | undefined> {
    const text = await readFile(pathOf(name), 'utf8').catch(unlessMissing);
    return text === undefined ? undefined : parseStored<Value>(text, pathOf(name));
  }

  return {
    get,
    async put(name, value) {
      await makeFolder(folder);
      await writeDurably(pathOf(name), JSON.stringify(value));
    },
    remove: (name) => removeDurably(pathOf(name)).catch(unlessMissing),
    async all() {
      const files = (await readdir(folder).catch(unlessMissing)) ?? [];
      const values = new Map<string, Value>();
      for (const file of files.filter((each) => each.endsWith('.json'))) {
        const name = basename(file, '.json');
        const value = await get(name);
        if (value) values.set(name, value);
      }
      return values;
    },
  };
}
