import { resolve } from 'node:path';
import type { Logger } from 'pino';
import { InputError } from '../errors.js';
import { makeFolder } from './durable-files.js';
import type { FileStore } from './files/file-store.js';
import { folderFiles } from './files/folder-files.js';
import { s3Files } from './files/s3-files.js';
import { MemoryQueue } from './queue/memory-queue.js';
import type { Queue } from './queue/queue.js';
import { FolderRecords } from './records/folder-records.js';
import type { RecordStore } from './records/record-store.js';
import { Scratch } from './scratch.js';

export interface BackendSettings {
  readonly data: string;
  readonly redis?: string;
  /** In seconds. */
  readonly lease: number;
  readonly s3?: string;
  readonly s3Region: string;
  readonly s3AccessKey?: string;
  readonly s3SecretKey?: string;
}

/** What the API and the workers share. */
export interface Backend {
  readonly records: RecordStore;
  readonly queue: Queue;
  readonly files: FileStore;
  readonly scratch: Scratch;
  readonly log: Logger;
}

function openFiles({ s3, s3Region, s3AccessKey, s3SecretKey }: BackendSettings, dataFolder: string): FileStore {
  if (s3 === undefined) return folderFiles(dataFolder);
  if (!URL.canParse(s3) || !/^https?:$/.test(new URL(s3).protocol)) {
    throw new InputError('usage', '--s3 takes the URL of a bucket, such as https://BUCKET.s3.REGION.amazonaws.com.');
  }
  if (s3AccessKey === undefined || s3SecretKey === undefined) {
    throw new InputError('usage', '--s3 needs SHAPEGATE_S3_ACCESS_KEY and SHAPEGATE_S3_SECRET_KEY.');
  }
  return s3Files({ url: s3, region: s3Region, accessKeyId: s3AccessKey, secretAccessKey: s3SecretKey });
}

export async function openBackend(settings: BackendSettings, log: Logger): Promise<Backend> {
  const dataFolder = resolve(settings.data);
  const common = { files: openFiles(settings, dataFolder), scratch: new Scratch(dataFolder), log };
  await makeFolder(dataFolder);
  if (settings.redis === undefined) {
    const records = await FolderRecords.open(dataFolder, log);
    await common.scratch.clear();
    return { ...common, records, queue: new MemoryQueue() };
  }
  const { RedisRecords } = await import('./records/redis-records.js');
  const { RedisQueue } = await import('./queue/redis-queue.js');
  const queue = new RedisQueue(settings.redis, settings.lease, log);
  return { ...common, records: await RedisRecords.open(settings.redis, log), queue };
}

export function closeBackend({ queue, records }: Backend): void {
  queue.close();
  records.close();
}
