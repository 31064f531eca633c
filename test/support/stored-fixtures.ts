import { Redis } from 'ioredis';

/** Every key of a Redis as plain data, which any version of Redis can take. Streams hold only BullMQ's past events. */
export async function dumpRedis(url: string) {
  const redis = new Redis(url);
  const readers: Record<string, (key: string) => Promise<unknown>> = {
    string: (key) => redis.get(key),
    hash: (key) => redis.hgetall(key),
    list: (key) => redis.lrange(key, 0, -1),
    set: (key) => redis.smembers(key),
    zset: async (key) => {
      const members = await redis.zrange(key, 0, '-1');
      return Promise.all(members.map(async (member) => [await redis.zscore(key, member), member]));
    },
  };
  const entries = [];
  for (const key of (await redis.keys('*')).sort()) {
    const type = await redis.type(key);
    const isLasting = (await redis.ttl(key)) === -1;
    if (isLasting && type in readers) entries.push({ key, type, value: await readers[type](key) });
  }
  redis.disconnect();
  return entries;
}

export async function restoreRedis(url: string, entries: { key: string; type: string; value: never }[]) {
  const redis = new Redis(url);
  const commands: Record<string, string> = { string: 'SET', hash: 'HSET', list: 'RPUSH', set: 'SADD', zset: 'ZADD' };
  for (const { key, type, value } of entries) {
    await redis.call(commands[type], key, ...[type === 'hash' ? Object.entries(value) : value].flat(2));
  }
  redis.disconnect();
}
