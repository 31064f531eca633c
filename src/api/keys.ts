import { createHash, randomBytes } from 'node:crypto';
import type { Caller } from '../client/types.js';
import { InputError } from '../errors.js';
import type { Shelf } from '../jobs/records/record-store.js';
import { STORED_FORMAT, type Stored } from '../jobs/records/stored-format.js';
import { Unavailable } from '../jobs/store-errors.js';

/** A key is shelved under its hash, and is itself kept nowhere. */
export interface Key extends Stored {
  /** Names it in lists and for revoking. */
  readonly id: string;
  /** Whose it is. Keys of one name share their inspections, so that a key can be replaced. */
  readonly name: string;
  readonly role: Caller['role'];
  readonly created_at: string;
  /** A revoked key stays on the shelf: revoking the last one must not open the server to all. */
  readonly revoked_at: string | null;
}

const ID_DIGITS = 12;
/** A revocation takes at most this long to be seen. */
const REMEMBER_MS = 1000;

/** A key is 256 random bits, so a fast hash without salt is enough. */
function hashOfKey(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

export async function createKey(
  shelf: Shelf<Key>,
  name: string,
  role: Key['role'],
): Promise<{ key: Key; secret: string }> {
  if (!/^[\p{L}\p{N}][\p{L}\p{N} ._&-]{0,63}$/u.test(name)) {
    throw new InputError('usage', "a key's name is up to 64 letters, digits, spaces and . _ & -, such as acme-tools.");
  }
  const secret = `sg_${randomBytes(32).toString('base64url')}`;
  const hash = hashOfKey(secret);
  const created_at = new Date().toISOString();
  const key: Key = { format: STORED_FORMAT, id: hash.slice(0, ID_DIGITS), name, role, created_at, revoked_at: null };
  await shelf.put(hash, key);
  return { key, secret };
}

/** Revokes the key with this id, or else all with this name, and returns them. */
export async function revokeKeys(shelf: Shelf<Key>, idOrName: string): Promise<Key[]> {
  const chosen = [...(await shelf.all())].filter(([, { id, name }]) => id === idOrName || name === idOrName);
  if (chosen.length === 0) {
    throw new InputError('usage', `no key has the id or name "${idOrName}". See "shapegate keys list".`);
  }
  for (const [hash, key] of chosen) {
    await shelf.put(hash, { ...key, revoked_at: key.revoked_at ?? new Date().toISOString() });
  }
  return chosen.map(([, key]) => key);
}

/** The keys as a running server sees them, while `shapegate keys` changes them. */
export class Keyring {
  #latest: { readonly at: number; readonly keys: Promise<Map<string, Key>> } | undefined;

  constructor(private readonly shelf: Shelf<Key>) {}

  #keys(): Promise<Map<string, Key>> {
    if (!this.#latest || performance.now() - this.#latest.at > REMEMBER_MS) {
      const keys = this.shelf.all();
      keys.catch(() => (this.#latest = undefined));
      this.#latest = { at: performance.now(), keys };
    }
    return this.#latest.keys;
  }

  async isEmpty(): Promise<boolean> {
    return (await this.#keys()).size === 0;
  }

  /** For what must go on while the store is down. */
  isKnownToBeEmpty(): Promise<boolean> {
    return this.isEmpty().catch((error: unknown) => {
      if (!(error instanceof Unavailable)) throw error;
      return false;
    });
  }

  async find(secret: string): Promise<Key | undefined> {
    const hash = hashOfKey(secret);
    const key = (await this.#keys()).get(hash) ?? (await this.shelf.get(hash));
    return key?.revoked_at === null ? key : undefined;
  }
}
