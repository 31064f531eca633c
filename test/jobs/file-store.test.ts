import { randomBytes } from 'node:crypto';
import { mkdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { afterEach, describe, expect, it } from 'vitest';
import { FILE_NAMES } from '../../src/jobs/files/file-store.js';
import { folderFiles } from '../../src/jobs/files/folder-files.js';
import { s3Files } from '../../src/jobs/files/s3-files.js';
import { removeExpired, sweepLooseFiles, withLooseFiles } from '../../src/jobs/removal.js';
import { Scratch } from '../../src/jobs/scratch.js';
import { cleanUp, filesIn, temporaryFolder } from '../support/processes.js';
import { recordAt, testBackend } from '../support/records.js';
import { startS3 } from '../support/s3.js';

afterEach(cleanUp);

const DAY = 86_400_000;

function scratchFile(content: Uint8Array | string) {
  const path = join(temporaryFolder(), 'file');
  writeFileSync(path, content);
  return path;
}

const STORES = {
  folder: async () => folderFiles(temporaryFolder()),
  S3: async () => s3Files((await startS3()).bucket),
};

describe.each(Object.entries(STORES))('a file store, %s', (_name, open) => {
  it('gives back the last bytes put, as a stream and as a file', async () => {
    const files = await open();
    const content = randomBytes(3_000_000);
    await files.ping();
    await files.put('a1', 'model', scratchFile('first'));
    await files.put('a1', 'model', scratchFile(content));
    const { bytes, stream } = (await files.open('a1', 'model'))!;
    expect(bytes).toBe(content.length);
    expect(content.equals(await buffer(stream))).toBe(true);
    expect(content.equals(readFileSync((await files.localPath('a1', 'model', temporaryFolder()))!))).toBe(true);
  });

  it("removes all of one inspection's files, and no others", async () => {
    const files = await open();
    for (const name of FILE_NAMES) await files.put('a1', name, scratchFile(name));
    await files.put('a11', 'model', scratchFile('other'));
    await files.remove('a1');
    await files.remove('a1');
    for (const name of FILE_NAMES) expect(await files.open('a1', name)).toBeUndefined();
    expect(await files.localPath('a1', 'model', temporaryFolder())).toBeUndefined();
    expect(String(await buffer((await files.open('a11', 'model'))!.stream))).toBe('other');
  });
});

it('a missing bucket, a wrong key and a stopped S3 are outages, not missing files', async () => {
  const { bucket, stop } = await startS3();
  await expect(s3Files({ ...bucket, url: bucket.url.replace('models', 'typo') }).ping()).rejects.toThrow(
    /404 NoSuchBucket/,
  );
  await expect(s3Files({ ...bucket, accessKeyId: 'other' }).open('a1', 'model')).rejects.toThrow(/403/);
  await stop();
  await expect(s3Files(bucket).put('a1', 'model', scratchFile('x'))).rejects.toThrow(/S3 is not available/);
});

describe('clearing away', () => {
  it('sweeps the files of an upload that died before its record, and only those', async () => {
    const backend = await testBackend('embedded');
    const [orphan, recorded, unnoted] = [recordAt(1), recordAt(2), recordAt(3)];
    for (const { id } of [orphan, recorded, unnoted]) await backend.files.put(id, 'model', scratchFile('x'));
    for (const { id } of [orphan, recorded])
      await withLooseFiles(backend, id, () => Promise.reject(new Error('died'))).catch(String);
    await backend.records.write({ id: recorded.id, after: recorded });
    const stored = () =>
      filesIn(join(backend.data, 'files'))
        .map((path) => path.split('/')[1])
        .sort();
    await sweepLooseFiles(backend);
    expect(stored()).toHaveLength(3);
    await sweepLooseFiles(backend, Date.now() + DAY);
    expect(stored()).toEqual([recorded.id, unnoted.id]);
  });

  it('retention counts from the end, and spares what has not ended', async () => {
    const backend = await testBackend('embedded');
    const endedAgo = (days: number) =>
      ({ status: 'cancelled', finished_at: new Date(Date.now() - days * DAY).toISOString() }) as const;
    const all = [endedAgo(8), endedAgo(6), {}].map((changes) => recordAt(Date.now() - 9 * DAY, changes));
    for (const after of all) {
      await backend.records.write({ id: after.id, after });
      await backend.files.put(after.id, 'model', scratchFile('x'));
    }
    await removeExpired(backend, 7, new AbortController().signal);
    expect(await Promise.all(all.map(({ id }) => backend.records.get(id)))).toEqual([undefined, all[1], all[2]]);
    expect(filesIn(join(backend.data, 'files'))).toHaveLength(2);
  });

  it("sweeps a dead process's scratch folder, but not one that is long in use", async () => {
    const data = temporaryFolder();
    const scratch = new Scratch(data);
    await scratch.withFolder(async (inUse) => {
      const dead = join(data, 'scratch', 'dead');
      mkdirSync(dead);
      for (const folder of [inUse, dead]) {
        writeFileSync(join(folder, 'model'), 'x');
        utimesSync(folder, 1, 1);
      }
      await scratch.sweep();
      expect(filesIn(data).map((path) => join(data, path))).toEqual([join(inUse, 'model')]);
    });
    expect(filesIn(data)).toEqual([]);
  });
});
