import { createHash } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { unlessMissing } from '../jobs/store-errors.js';
import { packageFile } from '../package-info.js';

const PAGE_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.stp': 'model/step',
};

/** The page offers it to try. */
const EXAMPLE = 'examples/bracket.stp';

async function serveFile(app: FastifyInstance, url: string, path: string): Promise<void> {
  const content = await readFile(path).catch(unlessMissing);
  if (!content) return;
  const etag = `"${createHash('sha256').update(content).digest('base64url')}"`;
  app.get(url, ({ headers }, reply) => {
    reply.headers({ etag, 'cache-control': 'no-cache', 'content-security-policy': PAGE_POLICY });
    if (headers['if-none-match']?.includes(etag)) return reply.code(304).send();
    return reply.type(MEDIA_TYPES[extname(path)] ?? 'application/octet-stream').send(content);
  });
}

/** Gives each file of the built page a route of its own, so that no path from a request ever reaches the disk. */
export async function serveWebPage(app: FastifyInstance): Promise<void> {
  const folder = packageFile('dist/web');
  for (const name of (await readdir(folder).catch(unlessMissing)) ?? []) {
    await serveFile(app, name === 'index.html' ? '/' : `/${name}`, join(folder, name));
  }
  await serveFile(app, `/${EXAMPLE}`, packageFile(EXAMPLE));
}
