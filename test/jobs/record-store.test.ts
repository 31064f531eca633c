import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterEach, describe, expect, it } from 'vitest';
import { FolderRecords } from '../../src/jobs/records/folder-records.js';
import { firstIdAt } from '../../src/jobs/records/ids.js';
import { INDEX } from '../../src/jobs/records/indexes.js';
import type { Change } from '../../src/jobs/records/record-store.js';
import { searchRecords } from '../../src/jobs/records/search.js';
import { cancelled } from '../../src/jobs/records/tasks.js';
import { removeRecord, updateRecord } from '../../src/jobs/records/update.js';
import { Unavailable } from '../../src/jobs/store-errors.js';
import { cleanUp, until } from '../support/processes.js';
import { collect, recordAt, SILENT, testBackend } from '../support/records.js';
import { HAS_REDIS } from '../support/redis.js';
import { MODES } from '../support/service.js';

afterEach(cleanUp);

describe.each(MODES)('a record store, %s', (mode) => {
  it('keeps records, indexes and shelves through a restart', async () => {
    const { records, reopen } = await testBackend(mode);
    const [kept, removed] = [recordAt(1000, { labels: { 部品: 'a:"b"\ud800' } }), recordAt(2000)];
    for (const after of [kept, removed]) await records.write({ id: after.id, after });
    await removeRecord(records, removed.id);
    await records.shelf('profiles').put('dies', { format: 1 });

    const again = (await reopen()).records;
    expect(await again.page(INDEX.label('部品:a:"b"\ud800'), { limit: 9 })).toEqual([kept]);
    expect(await again.get(removed.id)).toBeUndefined();
    expect(await again.count(INDEX.all)).toBe(1);
    expect(await again.shelf('profiles').all()).toEqual(new Map([['dies', { format: 1 }]]));
    expect(await again.shelf('keys').all()).toEqual(new Map());
  });

  it('loses none of many concurrent updates', async () => {
    const { records } = await testBackend(mode);
    const after = recordAt(1000, { turn: 0 });
    await records.write({ id: after.id, after });
    const addOne = () => updateRecord(records, after.id, (record) => ({ ...record, turn: record.turn + 1 }));
    await Promise.all(Array.from({ length: 20 }, addOne));
    expect(await records.get(after.id)).toMatchObject({ turn: 20, revision: 21 });
  });

  it('lets no more records into an index than its cap, however they race', async () => {
    const { records } = await testBackend(mode);
    const contenders = Array.from({ length: 12 }, () => recordAt(1000, { owner: 'acme' }));
    const caps = { [INDEX.backlog('acme')]: 3 };
    const written = await Promise.all(contenders.map((after) => records.write({ id: after.id, after, caps })));
    expect(written.filter(Boolean)).toHaveLength(3);
    expect(await records.count(INDEX.all)).toBe(3);
  });

  it('tells of every write, and of the end exactly once', async () => {
    const { records } = await testBackend(mode);
    const changes: Change[] = [];
    records.watch((change) => changes.push(change));
    const after = recordAt(1000);
    await records.write({ id: after.id, after });
    await updateRecord(records, after.id, cancelled);
    await updateRecord(records, after.id, (record) => ({ ...record, turn: 5 }));
    await removeRecord(records, after.id);
    await until('all are told', () => changes.length === 4);
    expect(changes.map(({ ended }) => ended)).toEqual([false, true, false, false]);
    expect(await records.count(INDEX.backlog(null))).toBe(0);
  });

  it('finds what a plain filter finds, across pages', async () => {
    const { records } = await testBackend(mode);
    const all = Array.from({ length: 450 }, (_, n) => recordAt(n, { owner: `o${n % 2}`, labels: { lot: `${n % 3}` } }));
    await Promise.all(all.map((after) => records.write({ id: after.id, after })));
    expect(await collect(searchRecords(records, []))).toEqual(all.toReversed());
    expect(await records.page(INDEX.all, { limit: 2, oldestFirst: true })).toEqual(all.slice(0, 2));

    const time = fc.integer({ min: 0, max: 460 });
    const property = fc.asyncProperty(time, time, fc.nat(2), fc.nat(3), async (from, before, owner, lot) => {
      const range = { from: firstIdAt(from), before: firstIdAt(before) };
      const found = await collect(searchRecords(records, [INDEX.owner(`o${owner}`), INDEX.label(`lot:${lot}`)], range));
      const expected = all.filter((_, n) => n >= from && n < before && n % 2 === owner && n % 3 === lot);
      expect(found).toEqual(expected.reverse());
    });
    await fc.assert(property, { seed: 59, numRuns: 40 });
  });
});

describe('the folder of records', () => {
  it('admits one server at a time', async () => {
    const { data } = await testBackend('embedded');
    await expect(FolderRecords.open(data, SILENT)).rejects.toThrow(/another server is using/);
  });

  it('passes over a damaged record, but refuses one of a later format', async () => {
    const { data, reopen } = await testBackend('embedded');
    writeFileSync(join(data, 'records', 'a.json'), '{"format":1,"id"');
    expect(await (await reopen()).records.count(INDEX.all)).toBe(0);
    writeFileSync(join(data, 'records', 'b.json'), '{"format":2}');
    await expect(reopen()).rejects.toThrow(/b\.json has format 2/);
  });
});

it.skipIf(!HAS_REDIS)('a write that Redis missed is refused, and is not made when Redis returns', async () => {
  const { records, redis } = await testBackend('redis');
  await redis!.kill();
  const after = recordAt(1000);
  await expect(records.write({ id: after.id, after })).rejects.toThrow(Unavailable);
  await redis!.restart();
  await until('it answers', () =>
    records.ping().then(
      () => true,
      () => false,
    ),
  );
  expect(await records.get(after.id)).toBeUndefined();
});
