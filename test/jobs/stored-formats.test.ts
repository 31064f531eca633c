// Every later version must pass this with the fixtures of every earlier format.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it } from 'vitest';
import { STORED_FORMAT } from '../../src/jobs/records/stored-format.js';
import { packageFile } from '../../src/package-info.js';
import { cleanUp, temporaryFolder } from '../support/processes.js';
import { startRedis } from '../support/redis.js';
import { httpTo, MODES, startServer } from '../support/service.js';
import { restoreRedis } from '../support/stored-fixtures.js';

afterEach(cleanUp);

const FORMATS = readdirSync(packageFile('test/fixtures')).filter((name) => name.startsWith('stored-format-'));

it('there are fixtures of the present format', () => {
  expect(FORMATS).toContain(`stored-format-${STORED_FORMAT}`);
});

describe.each(FORMATS)('%s', (format) => {
  it.each(MODES)('opens whole, %s', async (mode) => {
    const fixture = packageFile(`test/fixtures/${format}/${mode}`);
    const read = (name: string) => JSON.parse(readFileSync(join(fixture, name), 'utf8'));
    const { keys, ids } = read('contents.json');
    const data = temporaryFolder();
    cpSync(join(fixture, 'data'), data, { recursive: true });
    const stored = (name: string) =>
      readFileSync(join(fixture, 'data/files', ids.completed.slice(-2), ids.completed, name));
    const redis = mode === 'redis' ? await startRedis() : undefined;
    if (redis) await restoreRedis(redis.url, read('redis.json'));
    const { url } = await startServer({ data, args: redis ? ['--redis', redis.url, '--lease', 2] : [] });
    const [admin, supplier] = [httpTo(url, keys.admin), httpTo(url, keys.supplier)];

    // The model is a box with four edges of 0.5 mm, and the stored profile fails edges up to 1 mm.
    const fourShortEdges = { status: 'completed', verdict: 'fail', summary: { defects: { short_length_edge: 4 } } };
    for (const id of [ids.completed, ids.running, ids.queued])
      expect(await supplier.ended(id)).toMatchObject(fourShortEdges);
    expect((await supplier.ended(ids.cancelled)).status).toBe('cancelled');
    expect((await admin.get('/v1/inspections?label=revision:Ä')).body.items).toMatchObject([
      { id: ids.failed, error: { code: 'unreadable_model' }, callback: { status: 'pending' } },
    ]);
    expect((await supplier.client.getStatistics()).total).toMatchObject({ completed: 3, failed: 0 });
    expect((await httpTo(url, keys.revoked).get('/v1/caller')).status).toBe(401);
    expect((await admin.client.getProfile('no-stubs')).criteria).toMatchObject([{ threshold: 1 }]);

    const path = `/v1/inspections/${ids.completed}`;
    expect((await supplier.get(`${path}/report`)).body.results[0].worst).toBe(0.5);
    expect((await supplier.get(`${path}/report?format=part59`)).bytes).toEqual(stored('part59'));
    expect((await supplier.get(`${path}/mesh`)).bytes).toEqual(stored('mesh.glb'));
    for (const name of ['text', 'csv', 'junit', 'html', 'part59-linked']) {
      expect((await supplier.get(`${path}/report?format=${name}`)).body).toMatch(/short.length.edge/i);
    }
    expect((await supplier.client.getComparison(ids.queued, ids.completed)).summary).toMatchObject({
      remaining: 4,
      new: 0,
    });
    const repeat = await supplier.post({ model: stored('model'), profile: 'no-stubs' }, '', {
      'idempotency-key': 'first',
    });
    expect(repeat.body.id).toBe(ids.completed);
  });
});
