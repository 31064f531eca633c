import { Redis, type RedisOptions } from 'ioredis';
import { InputError } from '../errors.js';

/** Begins every key and channel of ours. */
export const REDIS_PREFIX = 'shapegate';
/** A Redis that takes longer than this to answer counts as down. */
export const REDIS_TIMEOUT_MS = 5000;
const RECONNECT_MS = 250;

/** A connection that is made again for as long as it takes. Its errors reach those who send commands. */
export function connectToRedis(url: string, options: RedisOptions): Redis {
  if (!URL.canParse(url) || !/^rediss?:$/.test(new URL(url).protocol)) {
    throw new InputError('usage', '--redis takes a URL such as redis://127.0.0.1:6379 or rediss://:PASSWORD@HOST.');
  }
  const settings = { retryStrategy: () => RECONNECT_MS, connectTimeout: REDIS_TIMEOUT_MS, ...options };
  return new Redis(url, { ...settings, replyMapping: 'legacy' }).on('error', () => undefined);
}
