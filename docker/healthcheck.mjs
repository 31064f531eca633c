// A container's health check. The API is healthy when it is ready, and a worker when it reaches Redis.
const { SHAPEGATE_PORT, SHAPEGATE_REDIS } = process.env;

if (process.argv[2] === 'worker') {
  const { Redis } = await import('ioredis');
  await new Redis(SHAPEGATE_REDIS, { retryStrategy: null }).ping();
  process.exit(0);
}
const { ok } = await fetch(`http://127.0.0.1:${SHAPEGATE_PORT || 8059}/readyz`);
process.exit(ok ? 0 : 1);
