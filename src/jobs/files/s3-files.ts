import { createReadStream, createWriteStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { AwsV4Signer } from 'aws4fetch';
import { isDiskFull, Unavailable } from '../store-errors.js';
import { FILE_NAMES, type FileStore, type StoredFile } from './file-store.js';

export interface Bucket {
  /** Of the bucket, or of a prefix within it. */
  readonly url: string;
  readonly region: string;
  readonly accessKeyId: string;
  readonly secretAccessKey: string;
}

/** The most that S3 takes in one PUT. */
export const MAX_S3_BYTES = 5 * 2 ** 30;
const SILENCE_MS = 30_000;
const MISSING = 'NoSuchKey';

/** Sent with `node:http`, which streams a body of known length without keeping it; the library only signs. */
async function send(bucket: Bucket, method: string, key: string, bodyPath?: string): Promise<IncomingMessage> {
  const target = `${bucket.url.replace(/\/+$/, '')}/${key}`;
  const { url, headers } = await new AwsV4Signer({ ...bucket, url: target, method, service: 's3' }).sign();
  if (bodyPath !== undefined) headers.set('content-length', String((await stat(bodyPath)).size));
  return new Promise((resolve, reject) => {
    const fail = (error: unknown): void => reject(new Unavailable('S3', error));
    const options = { method, headers: Object.fromEntries(headers), timeout: SILENCE_MS };
    const request = (url.protocol === 'https:' ? https : http).request(url, options, resolve);
    request.on('error', fail).on('timeout', () => request.destroy(new Error('it does not answer')));
    if (bodyPath === undefined) request.end();
    else pipeline(createReadStream(bodyPath), request).catch(fail);
  });
}

/** The answer, or undefined if there is no such object. A missing bucket is 404 too, but has another code. */
async function ask(
  bucket: Bucket,
  method: string,
  key: string,
  bodyPath?: string,
): Promise<IncomingMessage | undefined> {
  const response = await send(bucket, method, key, bodyPath);
  const { statusCode = 0 } = response;
  if (statusCode < 300) return response;
  const code = /<Code>(\w+)<\/Code>/.exec(await text(response).catch(() => ''))?.[1];
  if (code === MISSING && method !== 'PUT') return undefined;
  throw new Unavailable('S3', `it answered ${method} with ${statusCode} ${code ?? ''}`);
}

export function s3Files(bucket: Bucket): FileStore {
  async function open(id: string, name: string): Promise<StoredFile | undefined> {
    const stream = await ask(bucket, 'GET', `${id}/${name}`);
    return stream && { bytes: Number(stream.headers['content-length']), stream };
  }

  return {
    open,
    async put(id, name, scratchPath) {
      (await ask(bucket, 'PUT', `${id}/${name}`, scratchPath))?.resume();
    },
    async localPath(id, name, scratchFolder) {
      const file = await open(id, name);
      if (!file) return undefined;
      const path = join(scratchFolder, name);
      await pipeline(file.stream, createWriteStream(path)).catch((error: unknown) => {
        throw isDiskFull(error) ? error : new Unavailable('S3', error);
      });
      return path;
    },
    // The names are few and known, so there is no need to list the bucket.
    async remove(id) {
      for (const name of FILE_NAMES) (await ask(bucket, 'DELETE', `${id}/${name}`))?.resume();
    },
    async ping() {
      (await ask(bucket, 'GET', 'ping'))?.resume();
    },
  };
}
