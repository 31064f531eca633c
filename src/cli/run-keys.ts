import { resolve } from 'node:path';
import { pino } from 'pino';
import { createKey, revokeKeys, type Key } from '../api/keys.js';
import { InputError } from '../errors.js';
import type { BackendSettings } from '../jobs/backend.js';
import { folderShelf } from '../jobs/records/folder-shelf.js';
import type { Shelf } from '../jobs/records/record-store.js';
import { Unavailable } from '../jobs/store-errors.js';
import { print } from './output.js';

export type StoreOptions = Pick<BackendSettings, 'data' | 'redis'>;

async function withKeys<Result>(
  { data, redis }: StoreOptions,
  use: (shelf: Shelf<Key>) => Promise<Result>,
): Promise<Result> {
  if (redis === undefined) return use(folderShelf(resolve(data), 'keys'));
  const { RedisRecords } = await import('../jobs/records/redis-records.js');
  const records = await RedisRecords.open(redis, pino({ enabled: false }));
  try {
    return await use(records.shelf('keys'));
  } catch (error) {
    throw error instanceof Unavailable ? new InputError('usage', error.message) : error;
  } finally {
    records.close();
  }
}

/** Only the key goes to standard output, so that a script can take it. */
export async function runCreate(name: string, role: Key['role'], options: StoreOptions): Promise<void> {
  const { key, secret } = await withKeys(options, (shelf) => createKey(shelf, name, role));
  const place = options.redis === undefined ? resolve(options.data) : 'Redis';
  process.stderr.write(`Made ${role} key ${key.id} for ${name} in ${place}. It is shown only this once:\n`);
  await print(`${secret}\n`);
}

export async function runList(options: StoreOptions): Promise<void> {
  const keys = [...(await withKeys(options, (shelf) => shelf.all())).values()];
  keys.sort((a, b) => a.created_at.localeCompare(b.created_at));
  if (keys.length === 0) process.stderr.write('There are no keys. Make one with "shapegate keys create NAME".\n');
  for (const { id, role, created_at, revoked_at, name } of keys) {
    await print(
      `${id}  ${role.padEnd(8)}  ${created_at.slice(0, 10)}  ${revoked_at ? 'revoked' : 'valid  '}  ${name}\n`,
    );
  }
}

export async function runRevoke(idOrName: string, options: StoreOptions): Promise<void> {
  const revoked = await withKeys(options, (shelf) => revokeKeys(shelf, idOrName));
  for (const { id, name } of revoked) await print(`Revoked key ${id} of ${name}.\n`);
}
