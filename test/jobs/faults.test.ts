import { gzipSync } from 'node:zlib';
import { afterEach, describe, expect, it } from 'vitest';
import { MAX_ATTEMPTS } from '../../src/jobs/records/tasks.js';
import { cleanUp, filesIn, isAlive, temporaryFolder, until, type Process } from '../support/processes.js';
import { HAS_REDIS, startRedis } from '../support/redis.js';
import { startS3 } from '../support/s3.js';
import {
  EXAMPLE,
  freezeChild,
  MODES,
  startServer,
  startService,
  startWorker,
  type httpTo,
} from '../support/service.js';

afterEach(cleanUp);

async function holdJob(api: ReturnType<typeof httpTo>, worker: Process) {
  const child = await freezeChild(worker);
  const { id } = (await api.post({ model: EXAMPLE })).body;
  // The status is `running` a moment before the child has the job.
  await worker.prints(new RegExp(`${id}.*"child":${child},.*job started`));
  return { id, child };
}

describe.each(MODES)('faults, %s', (mode) => {
  it('cancel and delete kill the work; a killed child costs only an attempt; children are reused', async () => {
    const api = await startService(mode);
    const held = await holdJob(api, api.worker);
    const waiting = (await api.post({ model: EXAMPLE })).body.id;
    expect((await api.get(`/v1/inspections/${held.id}/report`)).status).toBe(409);
    for (const id of [waiting, held.id, held.id])
      expect((await api.client.cancelInspection(id)).status).toBe('cancelled');
    await until('the child is gone', () => !isAlive(held.child));

    await api.inspect();
    const deleted = await holdJob(api, api.worker);
    await api.client.deleteInspection(deleted.id);
    await until('the child is gone', () => !isAlive(deleted.child));

    await api.inspect();
    const killed = await holdJob(api, api.worker);
    process.kill(killed.child, 'SIGKILL');
    expect((await api.ended(killed.id)).status).toBe('completed');

    const children = api.worker.children();
    await api.inspect();
    expect(api.worker.children()).toEqual(children);
    expect(await api.ended(waiting)).toMatchObject({ status: 'cancelled', started_at: null });
    expect(filesIn(api.data).filter((path) => path.includes(deleted.id))).toEqual([]);
  });

  it('after kill -9 of the API and the worker, every accepted inspection completes', async () => {
    const api = await startService(mode, [], ['--lease', 2]);
    await api.inspect();
    const { id, child } = await holdJob(api, api.worker);
    const ids = [id, (await api.post({ model: EXAMPLE })).body.id];
    const followed = api.client.waitUntilEnded(id);
    await Promise.all([api.kill(), api.worker.kill()]);
    process.kill(child, 'SIGCONT');
    await until('the orphan is gone', () => !isAlive(child));

    const [again] = await Promise.all([api.restart(), mode === 'redis' && startWorker([...api.store, '--lease', 2])]);
    for (const each of ids) expect((await again.ended(each)).verdict).toBe('fail');
    expect((await followed).status).toBe('completed');
  });

  it('SIGTERM lets a running job end, and leaves the others queued', async () => {
    const api = await startService(mode);
    const { id, child } = await holdJob(api, api.worker);
    const waiting = (await api.post({ model: EXAMPLE })).body.id;
    const closed = api.worker.kill('SIGTERM');
    await api.worker.prints(/shutting down/);
    process.kill(child, 'SIGCONT');
    const { status, stdout } = await closed;
    expect(status).toBe(0);
    expect(stdout).toMatch(new RegExp(`${id}.*job ended`));
    expect(stdout).not.toMatch(new RegExp(`${waiting}.*job`));
  });
});

describe('a job that goes wrong', () => {
  it('is handed back if it outlasts the drain, and a waiting request is answered', async () => {
    const api = await startService('embedded', [], ['--drain', 1]);
    const child = await freezeChild(api);
    const waiting = api.post({ model: EXAMPLE }, '?wait=100');
    await until('it runs', async () => (await api.client.listInspections({ status: 'running' })).items[0]);
    expect((await api.kill('SIGTERM')).status).toBe(0);
    const { status, body } = await waiting;
    expect([status, isAlive(child)]).toEqual([202, false]);
    expect((await (await api.restart()).ended(body.id)).status).toBe('completed');
  });

  it('fails at the time limit, and names it', async () => {
    const api = await startServer({ args: ['--time-limit', 0.5] });
    await freezeChild(api);
    expect((await api.inspect()).error).toEqual({ code: 'time_limit', detail: expect.stringContaining('0.5 s') });
  });

  it('fails alone at the memory limit or a limit on the model', async () => {
    const api = await startServer({ args: ['--memory-limit', '250MB', '--max-entities', 1e4] });
    const blanks = gzipSync(Buffer.alloc(2 ** 24, ' '));
    const { error } = await api.inspect({ model: Buffer.concat([gzipSync(EXAMPLE), ...Array(60).fill(blanks)]) });
    expect(error).toEqual({ code: 'memory_limit', detail: expect.stringContaining('250 MB') });
    const points = Array.from({ length: 1e4 }, (_, n) => `#${1e6 + n}=CARTESIAN_POINT('',(0.,0.,0.));`).join('\n');
    const crowded = Buffer.from(String(EXAMPLE).replace('DATA;', `DATA;\n${points}`));
    expect((await api.inspect({ model: crowded })).error.code).toBe('limit_exceeded');
    expect((await api.inspect()).status).toBe('completed');
  });

  it('is not retried for ever if its process keeps dying', async () => {
    const api = await startServer();
    const { id } = await holdJob(api, api);
    const killed = new Set<number>();
    const { error } = await until('it is given up', async () => {
      for (const pid of api.children().filter((each) => !killed.has(each))) {
        killed.add(pid);
        process.kill(pid, 'SIGKILL');
      }
      const inspection = await api.client.getInspection(id);
      return inspection.finished_at !== null && inspection;
    });
    expect(error).toEqual({ code: 'interrupted', detail: expect.stringContaining(`${MAX_ATTEMPTS} times`) });
  });
});

describe.skipIf(!HAS_REDIS)('an outage', () => {
  it('of Redis gives 503, loses no work in hand, and ends by itself', async () => {
    const api = await startService('redis');
    const { id, child } = await holdJob(api, api.worker);
    const ids = [id, (await api.post({ model: EXAMPLE })).body.id];
    await api.redis!.kill();
    process.kill(child, 'SIGCONT');
    const { status, headers } = await api.post({ model: EXAMPLE });
    expect([status, headers.get('retry-after')]).toEqual([503, '1']);
    expect([(await api.get('/readyz')).status, (await api.get('/healthz')).status]).toEqual([503, 200]);

    await api.redis!.restart();
    await until('it is ready', async () => (await api.get('/readyz')).status === 200);
    ids.push((await api.post({ model: EXAMPLE })).body.id);
    for (const each of ids) expect((await api.ended(each)).status).toBe('completed');
    expect((await api.client.listInspections()).items).toHaveLength(3);
  });

  it('of S3 holds a worker on another folder up, and costs it nothing', async () => {
    const [redis, s3] = await Promise.all([startRedis(), startS3()]);
    const env = { ...s3.env, SHAPEGATE_REDIS: redis.url };
    const api = await startServer({ args: ['--workers', 0], env });
    const { id } = (await api.post({ model: EXAMPLE })).body;
    await s3.stop();
    expect([(await api.post({ model: EXAMPLE })).status, (await api.get('/readyz')).status]).toEqual([503, 503]);
    const workerData = temporaryFolder();
    await (await startWorker(['--data', workerData], env)).prints(/waiting: S3/);

    await s3.restart();
    expect((await api.ended(id)).verdict).toBe('fail');
    expect((await api.get(`/v1/inspections/${id}/report?format=part59`)).body).toContain('SHORT_LENGTH_EDGE');
    expect(s3.objects()).toHaveLength(4);
    await api.client.deleteInspection(id);
    expect([...s3.objects(), ...filesIn(api.data), ...filesIn(workerData)]).toEqual([]);
  });
});
