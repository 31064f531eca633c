import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { ROUTES } from '../support/openapi.js';
import { cleanUp, filesIn, temporaryFolder, until } from '../support/processes.js';
import {
  createKey,
  EXAMPLE,
  freezeChild,
  httpTo,
  MODES,
  shapegate,
  startServer,
  startService,
  type Service,
} from '../support/service.js';

const PUBLIC_PATHS = ['/healthz', '/readyz', '/openapi.json', '/docs'];
const ADMINS_ONLY = ['putProfile', 'deleteProfile', 'getMetrics'];

describe.each(MODES)('keys, %s', (mode) => {
  let service: Service;
  let keys: Record<'admin' | 'acme' | 'bolt', string>;
  let acmes: string;
  let bolts: string;
  const as = (name: keyof typeof keys) => httpTo(service.url, keys[name]);
  const pathOf = (path: string, id: string) =>
    path.replace('{id}', id).replace('{name}', 'exchange') + (path.endsWith('comparison') ? `?baseline=${bolts}` : '');

  beforeAll(async () => {
    service = await startService(mode, ['--log-level', 'debug']);
    const [admin, acme, bolt] = await Promise.all([
      createKey(service.store, 'root', '--admin'),
      createKey(service.store, 'acme'),
      createKey(service.store, 'bolt'),
    ]);
    keys = { admin, acme, bolt };
    acmes = (await as('acme').inspect({ labels: '{"part":"secret-4711"}' })).id;
    bolts = (await as('bolt').inspect()).id;
    await until('keys are asked for', async () => (await service.get('/v1/caller')).status === 401);
  });
  afterAll(cleanUp);

  it.each(ROUTES)('$method $path without a valid key', async ({ method, path }) => {
    for (const key of [undefined, `${keys.acme}x`]) {
      const { status } = await httpTo(service.url, key).call(method, pathOf(path, acmes));
      expect(status).toBe(PUBLIC_PATHS.includes(path) ? 200 : 401);
    }
  });

  it.each(ROUTES)("$method $path with another supplier's key", async ({ method, path, operationId }) => {
    const { status, bytes } = await as('bolt').call(method, pathOf(path, acmes));
    if (path.includes('{id}')) expect(status).toBe(404);
    else if (ADMINS_ONLY.includes(operationId)) expect(status).toBe(403);
    else expect([status, String(bytes).includes(acmes)]).toEqual([method === 'GET' ? 200 : 415, false]);
    expect(String(bytes)).not.toContain('secret-4711');
  });

  it('shows a supplier only its own in lists, statistics, baselines and repeats', async () => {
    const { client, get, post } = as('bolt');
    expect((await client.listInspections()).items).toMatchObject([{ id: bolts, labels: { supplier: 'bolt' } }]);
    expect((await client.listInspections({ owner: 'acme' })).items).toEqual([]);
    expect((await client.listInspections({ label: ['part:secret-4711'] })).items).toEqual([]);
    expect((await client.getStatistics({ group_by: 'supplier' })).groups).toMatchObject([
      { label: 'bolt', completed: 1 },
    ]);
    expect((await get(`/v1/inspections/${bolts}/comparison?baseline=${acmes}`)).status).toBe(404);
    expect((await as('admin').client.listInspections()).items).toMatchObject([{ id: bolts }, { id: acmes }]);
    expect((await as('acme').client.getReport(acmes)).verdict).toBe('fail');

    const same = [{ model: EXAMPLE }, '', { 'idempotency-key': '1' }] as const;
    const answers = [await as('acme').post(...same), await post(...same)];
    expect(answers.map(({ body }) => body.owner)).toEqual(['acme', 'bolt']);
  });

  it('replaces a key without losing its inspections, and stays closed when all are revoked', async () => {
    const next = httpTo(service.url, await createKey(service.store, 'acme'));
    const oldId = (await shapegate(['keys', 'list', ...service.store]).closed).stdout.match(/^\w+(?=.* acme$)/m)![0];
    await shapegate(['keys', 'revoke', oldId, ...service.store]).closed;
    await until('it is refused', async () => (await as('acme').get('/v1/caller')).status === 401);
    expect((await next.get(`/v1/inspections/${acmes}`)).status).toBe(200);

    await Promise.all(
      ['root', 'acme', 'bolt'].map((name) => shapegate(['keys', 'revoke', name, ...service.store]).closed),
    );
    for (const api of [next, as('admin'), as('bolt')]) {
      await until('it is refused', async () => (await api.get('/v1/caller')).status === 401);
    }
    expect((await service.get('/v1/inspections')).status).toBe(401);
  });

  it('writes no key to its log or its folder', async () => {
    await service.get(`/v1/inspections/${keys.acme}?key=${keys.bolt}`);
    const [{ stdout, stderr }] = await Promise.all([service.kill('SIGTERM'), service.worker.kill('SIGTERM')]);
    const written = stdout + stderr + filesIn(service.data).map((path) => readFileSync(join(service.data, path)));
    expect(stdout).toContain('"owner":"bolt"');
    for (const key of Object.values(keys)) expect(written).not.toContain(key);
  });
});

describe('limits on a key', () => {
  afterAll(cleanUp);

  it("answer 429 with Retry-After, and leave other keys' room alone", async () => {
    const data = temporaryFolder();
    const keys = await Promise.all(['acme', 'bolt'].map((name) => createKey(['--data', data], name)));
    const server = await startServer({ data, args: ['--rate-limit', 6, '--max-queued', 2] });
    const [acme, bolt] = keys.map((key) => httpTo(server.url, key));
    await freezeChild(server);

    const uploads = await Promise.all(
      [1, 2, 3, 4].map((n) => acme.post({ model: EXAMPLE }, '', { 'idempotency-key': `${n}` })),
    );
    const refused = uploads.filter(({ status }) => status === 429);
    expect(refused.map(({ body, headers }) => [body.code, headers.get('retry-after')])).toEqual(
      Array(2).fill(['queue_full', '5']),
    );
    const repeat = { 'idempotency-key': `${uploads.findIndex(({ status }) => status === 202) + 1}` };
    expect((await acme.post({ model: EXAMPLE }, '', repeat)).status).toBe(202);

    expect((await acme.get('/v1/caller')).status).toBe(200);
    const { body, headers } = await acme.get('/v1/caller');
    expect(body.code).toBe('rate_limited');
    expect(Number(headers.get('retry-after'))).toBeGreaterThan(0);
    expect((await bolt.post({ model: EXAMPLE })).status).toBe(202);
  });
});
