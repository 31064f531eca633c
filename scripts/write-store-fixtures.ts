// Has the built service write a data folder and Redis records that hold every kind of thing it stores, and keeps them
// as the fixtures of the present stored format: npx tsx scripts/write-store-fixtures.ts
// Fixtures of a released format are never written again.
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { STORED_FORMAT } from '../src/jobs/records/stored-format.js';
import { packageFile } from '../src/package-info.js';
import { cleanUp, filesIn } from '../test/support/processes.js';
import { startReceiver, WEBHOOK_SECRET } from '../test/support/receiver.js';
import { createKey, freezeChild, httpTo, shapegate, startService } from '../test/support/service.js';
import { box } from '../test/support/shapes.js';
import { StepBuilder } from '../test/support/step-builder.js';
import { dumpRedis } from '../test/support/stored-fixtures.js';

const root = packageFile(`test/fixtures/stored-format-${STORED_FORMAT}`);
if (existsSync(root)) throw new Error(`${root} exists.`);

const step = new StepBuilder();
step.part([box(step, [10, 20, 0.5]).solid]);
const upload = { model: gzipSync(step.bytes()), profile: 'no-stubs' };

for (const mode of ['embedded', 'redis'] as const) {
  const receiver = Object.assign(await startReceiver(), { status: 500 });
  const service = await startService(mode, ['--callback-hosts', receiver.host, '--webhook-secret', WEBHOOK_SECRET]);
  const { url, store, data, worker, redis } = service;
  const keys = {
    admin: await createKey(store, 'root', '--admin'),
    supplier: await createKey(store, 'acme'),
    revoked: await createKey(store, 'former'),
  };
  await shapegate(['keys', 'revoke', 'former', ...store]).closed;
  const [admin, supplier] = [httpTo(url, keys.admin), httpTo(url, keys.supplier)];
  await admin.client.putProfile('no-stubs', { criteria: [{ criterion: 'short_length_edge', threshold: 1 }] });

  const completed = (await supplier.post(upload, '?wait=60', { 'idempotency-key': 'first' })).body.id;
  await supplier.get(`/v1/inspections/${completed}/report?format=part59`);
  await supplier.client.getMesh(completed);
  const cutShort = { model: step.bytes().subarray(0, 600), labels: '{"revision":"Ä"}', callback_url: receiver.url };
  const failed = (await admin.inspect({ ...upload, ...cutShort })).id;
  await freezeChild(worker);
  const ids = [];
  for (let n = 0; n < 3; n++) ids.push((await supplier.post(upload)).body.id);
  const [running, queued, cancelled] = ids;
  await supplier.reaches(running, 'running');
  await supplier.client.cancelInspection(cancelled);

  const folder = join(root, mode);
  for (const path of filesIn(data)) cpSync(join(data, path), join(folder, 'data', path));
  const save = (name: string, value: unknown): void =>
    writeFileSync(join(folder, name), `${JSON.stringify(value, null, 1)}\n`);
  save('contents.json', { keys, ids: { completed, failed, running, queued, cancelled } });
  if (redis) save('redis.json', await dumpRedis(redis.url));
  await cleanUp();
}
