import { once } from 'node:events';
import type { Redis } from 'ioredis';
import type { Logger } from 'pino';
import { connectToRedis, REDIS_PREFIX, REDIS_TIMEOUT_MS } from '../redis-connection.js';
import { Unavailable } from '../store-errors.js';
import { endsWithin } from '../timing.js';
import type { InspectionRecord } from './record.js';
import type { Change, PageRange, RecordStore, Shelf, ShelfName, Write } from './record-store.js';
import { effectsOf } from './record-store.js';
import { parseStored, type Stored } from './stored-format.js';

// Two hashes by id hold the records as JSON and their revisions. An index is a sorted set of ids, all with score 0.
const RECORDS = `${REDIS_PREFIX}:records`;
const REVISIONS = `${REDIS_PREFIX}:revisions`;
const CHANGES = `${REDIS_PREFIX}:changes`;
const keyOf = (index: string): string => `${REDIS_PREFIX}:index:${index}`;

/** After the two hashes, each key is an index, and has one argument: its cap, `leave` or `join`. */
const WRITE_SCRIPT = `
local id, expected, revision, record, change = unpack(ARGV, 1, 5)
if (redis.call('HGET', KEYS[2], id) or '') ~= expected then return 0 end
for i = 3, #KEYS do
  local cap = tonumber(ARGV[i + 3])
  if cap and redis.call('ZCARD', KEYS[i]) >= cap then return 0 end
end
if record == '' then
  redis.call('HDEL', KEYS[1], id)
  redis.call('HDEL', KEYS[2], id)
else
  redis.call('HSET', KEYS[1], id, record)
  redis.call('HSET', KEYS[2], id, revision)
end
for i = 3, #KEYS do
  if ARGV[i + 3] == 'leave' then redis.call('ZREM', KEYS[i], id) end
  if ARGV[i + 3] == 'join' then redis.call('ZADD', KEYS[i], 0, id) end
end
redis.call('PUBLISH', '${CHANGES}', change)
return 1`;

/** One script, so that no record is removed between reading its id and reading it. */
const PAGE_SCRIPT = `
local ids = redis.call(ARGV[1], KEYS[2], ARGV[2], ARGV[3], 'LIMIT', 0, ARGV[4])
if #ids == 0 then return {} end
return redis.call('HMGET', KEYS[1], unpack(ids))`;

/**
 * A command fails at once while Redis is down, and is never sent late or twice. By default ioredis would repeat a write
 * whose answer was lost, and the repeat's refusal would pass for that of the write.
 */
const FAIL_FAST = {
  enableOfflineQueue: false,
  autoResendUnfulfilledCommands: false,
  maxRetriesPerRequest: 0,
  commandTimeout: REDIS_TIMEOUT_MS,
};

const parseRecord = (text: string): InspectionRecord => parseStored(text, 'a record in Redis');

/** The records of an API and workers that share a Redis. */
export class RedisRecords implements RecordStore {
  readonly #redis: Redis;
  readonly #subscriber: Redis;
  readonly #listeners = new Set<(change: Change) => void>();
  /** Why the connection is down; a refused command does not say. */
  #fault: Error | undefined;

  private constructor(url: string, log: Logger) {
    this.#redis = connectToRedis(url, FAIL_FAST);
    this.#redis.on('error', (error: Error) => {
      // The error's own fields can hold the password that was refused.
      if (!this.#fault) log.error(`Redis is not available: ${error.message}`);
      this.#fault = error;
    });
    this.#redis.on('ready', () => {
      if (this.#fault) log.info('Redis is available again');
      this.#fault = undefined;
      this.#warnOfLoss(log).catch(() => undefined);
    });
    this.#subscriber = connectToRedis(url, { ...FAIL_FAST, autoResubscribe: false });
    this.#subscriber.on('ready', () => void this.#subscriber.subscribe(CHANGES).catch(() => undefined));
    this.#subscriber.on('message', (_channel: string, message: string) => {
      for (const listener of this.#listeners) listener(JSON.parse(message) as Change);
    });
  }

  /** Resolves once the first try to connect has ended, either way. */
  static async open(url: string, log: Logger): Promise<RedisRecords> {
    const store = new RedisRecords(url, log);
    const tries = [store.#redis, store.#subscriber].map((connection) => once(connection, 'ready'));
    await endsWithin(REDIS_TIMEOUT_MS, Promise.allSettled(tries));
    await store.#subscriber.ping().catch(() => undefined);
    return store;
  }

  async #warnOfLoss(log: Logger): Promise<void> {
    const info = await this.#redis.info();
    if (info.includes('aof_enabled:0')) log.warn('Redis can lose inspections in a crash: set its appendonly to yes');
    if (info.includes('maxmemory_policy:allkeys')) {
      log.warn('Redis can evict inspections: set its maxmemory-policy to noeviction');
    }
  }

  /** A refusal (loading, out of memory, read-only) is as much an outage as a lost connection. */
  #answer<Reply>(command: Promise<Reply>): Promise<Reply> {
    return command.catch((error: unknown) => {
      throw new Unavailable('Redis', this.#fault ?? error);
    });
  }

  async get(id: string): Promise<InspectionRecord | undefined> {
    const text = await this.#answer(this.#redis.hget(RECORDS, id));
    return text === null ? undefined : parseRecord(text);
  }

  async write(write: Write): Promise<boolean> {
    const { id, before, after, caps = {} } = write;
    const { leaves, joins, change } = effectsOf(write);
    const indexes = [...Object.keys(caps), ...leaves, ...joins];
    const actions = [...Object.values(caps), ...leaves.map(() => 'leave'), ...joins.map(() => 'join')];
    const keys = [RECORDS, REVISIONS, ...indexes.map(keyOf)];
    const record = after ? JSON.stringify(after) : '';
    const values = [id, before?.revision ?? '', after?.revision ?? '', record, JSON.stringify(change), ...actions];
    return (await this.#answer(this.#redis.eval(WRITE_SCRIPT, keys.length, ...keys, ...values))) === 1;
  }

  count(index: string): Promise<number> {
    return this.#answer(this.#redis.zcard(keyOf(index)));
  }

  async page(index: string, { from, before, limit, oldestFirst }: PageRange): Promise<InspectionRecord[]> {
    const [low, high] = [from === undefined ? '-' : `[${from}`, before === undefined ? '+' : `(${before}`];
    const range = oldestFirst ? ['ZRANGEBYLEX', low, high] : ['ZREVRANGEBYLEX', high, low];
    const texts = await this.#answer(this.#redis.eval(PAGE_SCRIPT, 2, RECORDS, keyOf(index), ...range, limit));
    return (texts as string[]).map(parseRecord);
  }

  watch(listener: (change: Change) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  shelf<Value extends Stored>(shelfName: ShelfName): Shelf<Value> {
    const key = `${REDIS_PREFIX}:${shelfName}`;
    const parse = (text: string): Value => parseStored(text, `an entry of ${key} in Redis`);
    return {
      get: (name) =>
        this.#answer(this.#redis.hget(key, name)).then((text) => (text === null ? undefined : parse(text))),
      put: async (name, value) => void (await this.#answer(this.#redis.hset(key, name, JSON.stringify(value)))),
      remove: async (name) => void (await this.#answer(this.#redis.hdel(key, name))),
      all: async () => {
        const texts = await this.#answer(this.#redis.hgetall(key));
        return new Map(Object.entries(texts).map(([name, text]) => [name, parse(text)]));
      },
    };
  }

  async ping(): Promise<void> {
    await this.#answer(this.#redis.ping());
  }

  close(): void {
    this.#redis.disconnect();
    this.#subscriber.disconnect();
  }
}
