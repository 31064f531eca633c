import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Logger } from 'pino';
import { DRAFT_SUFFIX, makeFolder, removeDurably, writeDurably } from '../durable-files.js';
import { lockFolder } from '../folder-lock.js';
import { countLeading } from '../sorted.js';
import { folderShelf } from './folder-shelf.js';
import type { InspectionRecord } from './record.js';
import type { Change, PageRange, RecordStore, Shelf, ShelfName, Write } from './record-store.js';
import { effectsOf } from './record-store.js';
import { parseStored, type Stored } from './stored-format.js';

/** The records of a server that runs by itself: a JSON file for each, and all of them with their indexes in memory. */
export class FolderRecords implements RecordStore {
  readonly #folder: string;
  readonly #records = new Map<string, InspectionRecord>();
  /** Each index holds its ids in rising order. */
  readonly #indexes = new Map<string, string[]>();
  readonly #listeners = new Set<(change: Change) => void>();
  readonly #lastWrites = new Map<string, Promise<unknown>>();

  private constructor(
    private readonly dataFolder: string,
    readonly close: () => void,
  ) {
    this.#folder = join(dataFolder, 'records');
  }

  static async open(dataFolder: string, log: Logger): Promise<FolderRecords> {
    await makeFolder(join(dataFolder, 'records'));
    const store = new FolderRecords(dataFolder, await lockFolder(dataFolder));
    try {
      store.#load(log);
    } catch (error) {
      store.close();
      throw error;
    }
    return store;
  }

  #load(log: Logger): void {
    for (const name of readdirSync(this.#folder).sort()) {
      const path = join(this.#folder, name);
      if (name.endsWith(DRAFT_SUFFIX)) rmSync(path);
      if (!name.endsWith('.json')) continue;
      try {
        const after = parseStored<InspectionRecord>(readFileSync(path, 'utf8'), path);
        this.#remember({ id: after.id, after });
      } catch (error) {
        if (!(error instanceof SyntaxError)) throw error;
        log.error({ path }, 'a record is damaged and is passed over; restore it from a backup');
      }
    }
  }

  #remember(write: Write): Change {
    const { id, after } = write;
    const { leaves, joins, change } = effectsOf(write);
    if (after) this.#records.set(id, after);
    else this.#records.delete(id);
    for (const name of [...leaves, ...joins]) {
      const ids = this.#indexes.get(name) ?? [];
      const place = countLeading(ids, (each) => each < id);
      if (ids[place] === id) ids.splice(place, 1);
      else ids.splice(place, 0, id);
      if (ids.length > 0) this.#indexes.set(name, ids);
      else this.#indexes.delete(name);
    }
    return change;
  }

  get(id: string): Promise<InspectionRecord | undefined> {
    return Promise.resolve(this.#records.get(id));
  }

  /** Writes to one record wait for each other, and so do all that create one, since those check the caps. */
  async write(write: Write): Promise<boolean> {
    const line = write.before ? write.id : 'new';
    const written = Promise.resolve(this.#lastWrites.get(line)).then(() => this.#writeNow(write));
    const settled = written.catch(() => undefined);
    this.#lastWrites.set(line, settled);
    await settled;
    if (this.#lastWrites.get(line) === settled) this.#lastWrites.delete(line);
    return written;
  }

  async #writeNow(write: Write): Promise<boolean> {
    const { id, before, after, caps = {} } = write;
    if (this.#records.get(id)?.revision !== before?.revision) return false;
    if (Object.entries(caps).some(([index, cap]) => (this.#indexes.get(index)?.length ?? 0) >= cap)) return false;
    const path = join(this.#folder, `${id}.json`);
    await (after ? writeDurably(path, JSON.stringify(after)) : removeDurably(path));
    const change = this.#remember(write);
    for (const listener of this.#listeners) listener(change);
    return true;
  }

  count(index: string): Promise<number> {
    return Promise.resolve(this.#indexes.get(index)?.length ?? 0);
  }

  page(index: string, { from = '', before, limit, oldestFirst }: PageRange): Promise<InspectionRecord[]> {
    const ids = this.#indexes.get(index) ?? [];
    const start = countLeading(ids, (id) => id < from);
    const end = before === undefined ? ids.length : countLeading(ids, (id) => id < before);
    const chosen = oldestFirst
      ? ids.slice(start, Math.min(end, start + limit))
      : ids.slice(Math.max(start, end - limit), end).reverse();
    return Promise.resolve(chosen.flatMap((id) => this.#records.get(id) ?? []));
  }

  watch(listener: (change: Change) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  shelf<Value extends Stored>(name: ShelfName): Shelf<Value> {
    return folderShelf(this.dataFolder, name);
  }

  ping(): Promise<void> {
    return Promise.resolve();
  }
}
