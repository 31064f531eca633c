import { afterEach, describe, expect, it } from 'vitest';
import { LAST_TURN, OUTPUT_TURN, type Job } from '../../src/jobs/queue/queue.js';
import { RedisQueue } from '../../src/jobs/queue/redis-queue.js';
import { nextTurn } from '../../src/jobs/queue/turns.js';
import { cleanUp, onCleanUp, until } from '../support/processes.js';
import { recordAt, SILENT, testBackend } from '../support/records.js';
import { HAS_REDIS, startRedis } from '../support/redis.js';
import { MODES } from '../support/service.js';

afterEach(cleanUp);

const job = (id: string, turn = 2): Job => ({ id, task: 'inspection', turn });

describe.each(MODES)('a queue, %s', (mode) => {
  it('hands each job out once, by turn and then by arrival', async () => {
    const { queue } = await testBackend(mode);
    await queue.add([job('e', LAST_TURN), job('c', 3), job('d', 3), job('b', 2), job('c', 2)]);
    await queue.add([{ id: 'c', task: 'mesh', turn: OUTPUT_TURN }]);
    const seen: string[] = [];
    const stop = queue.consume(1, async ({ id, task }) => void seen.push(task === 'mesh' ? task : id));
    await until('the last has run', () => seen.includes('e'));
    await stop();
    expect(seen).toEqual(['mesh', 'b', 'c', 'd', 'e']);
  });

  it('fills its slots and no more, and on stopping waits only for those', async () => {
    const { queue } = await testBackend(mode);
    const releases: (() => void)[] = [];
    let ended = 0;
    const stop = queue.consume(2, () =>
      new Promise<void>((resolve) => releases.push(resolve)).then(() => void ended++),
    );
    await queue.add(['a', 'b', 'c'].map((id) => job(id)));
    await until('two run', () => releases.length === 2);
    const stopped = stop().then(() => ended);
    for (const release of releases) release();
    expect(await stopped).toBe(2);
    expect(releases).toHaveLength(2);
  });

  it('takes a job again after it has ended, even badly', async () => {
    const { queue } = await testBackend(mode);
    let runs = 0;
    const stop = queue.consume(1, () => (runs++ === 0 ? Promise.reject(new Error('broken')) : Promise.resolve()));
    await until('it has run three times', async () => (await queue.add([job('a')]), runs >= 3));
    await stop();
    expect(runs).toBeGreaterThanOrEqual(3);
  });
});

it.skipIf(!HAS_REDIS)('a queue that started while Redis was down works once it is up', async () => {
  const redis = await startRedis();
  await redis.kill();
  const queue = new RedisQueue(redis.url, 15, SILENT);
  onCleanUp(() => queue.close());
  const seen: string[] = [];
  const stop = queue.consume(1, async ({ id }) => void seen.push(id));
  await expect(queue.add([job('early')])).rejects.toThrow(/Redis is not available/);
  await redis.restart();
  await until('a job is taken', () =>
    queue.add([job('late')]).then(
      () => true,
      () => false,
    ),
  );
  await until('it has run', () => seen.includes('late'));
  await stop();
});

it("a second owner's model goes ahead of the rest of a batch", async () => {
  const { records } = await testBackend('embedded');
  const turns: number[] = [];
  for (const [time, owner] of ['big', 'big', 'big', 'big', 'small', 'small'].entries()) {
    const after = recordAt(time, { owner, turn: await nextTurn(records, owner) });
    await records.write({ id: after.id, after });
    turns.push(after.turn - OUTPUT_TURN);
  }
  expect(turns).toEqual([1, 2, 3, 4, 2, 3]);
});
