import { randomUUID } from 'node:crypto';
import { openAsBlob } from 'node:fs';
import { access, constants } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { ApiError, Client, type Inspection, type Submission } from '../client/index.js';
import { InputError } from '../errors.js';
import type { Report } from '../inspection/report.js';
import type { ModelFormat } from '../report/formats.js';
import { wishesOf, type Checker, type CheckOptions } from './checker.js';
import { aboutFile } from './exit-status.js';
import { limitsOf } from './options.js';
import { readRequirementFile } from './requirement-file.js';

/** How much of the progress bar stands for the upload. */
const UPLOAD_SHARE = 0.25;
/** A server that is busy says when to try again. This is how long the command goes along with that. */
const PATIENCE_MS = { 429: 30 * 60_000, 503: 30_000 } as Readonly<Record<number, number>>;

function asInputError(server: string, error: unknown): unknown {
  if (error instanceof ApiError) {
    const remedy = error.status === 401 ? ' This command takes it from SHAPEGATE_KEY.' : '';
    return new InputError('usage', error.message + remedy);
  }
  if (error instanceof SyntaxError) return new InputError('usage', `${server} does not answer as a shapegate server.`);
  if (!(error instanceof TypeError && error.cause instanceof Error)) return error;
  const { message, code } = error.cause as NodeJS.ErrnoException;
  return new InputError('usage', `the server ${server} cannot be reached: ${message || code}.`);
}

async function submitWhenThereIsRoom(client: Client, submission: Submission): Promise<Inspection> {
  const start = Date.now();
  const idempotencyKey = randomUUID();
  for (;;) {
    try {
      return await client.submit({ ...submission, idempotencyKey });
    } catch (error) {
      if (!(error instanceof ApiError && Date.now() - start < (PATIENCE_MS[error.status] ?? 0))) throw error;
      await sleep((error.retryAfter ?? 1) * 1000);
    }
  }
}

async function* render(client: Client, id: string, format: ModelFormat, shown: Report): AsyncIterable<Uint8Array> {
  if (format === 'html') {
    // The page is put together here, since it shows the report after any baseline.
    const { formatHtml } = await import('../report/html.js');
    yield Buffer.from(formatHtml(shown, new Uint8Array(await client.getMesh(id))));
  } else {
    yield* (await client.downloadReport(id, format)).body as unknown as AsyncIterable<Uint8Array>;
  }
}

/** Inspects on a server. A profile's name is left for the server to resolve, since it may have stored ones. */
export async function remoteChecker(server: string, options: CheckOptions): Promise<Checker> {
  if (!/^https?:\/\/[^@/]+(\/|$)/i.test(server) || !URL.canParse(server)) {
    throw new InputError('usage', '--server takes a URL such as http://127.0.0.1:8059. The key goes in SHAPEGATE_KEY.');
  }
  const client = new Client({ baseUrl: server, key: process.env.SHAPEGATE_KEY?.trim() });
  const { profile, declared, label: labels, criteria: path } = options;
  const requirement =
    path === undefined
      ? undefined
      : await readRequirementFile(path, limitsOf(options)).catch((error: unknown) => {
          throw aboutFile(path, error);
        });
  const criteria = requirement && JSON.stringify(requirement);
  const wanted = { profile, criteria, declared, labels, maxDefects: wishesOf(options).max_defects };

  return async (model, onProgress) => {
    try {
      // openAsBlob does not say why a file cannot be read.
      await access(model.path, constants.R_OK);
      const onUploadProgress = (fraction: number): void => onProgress(UPLOAD_SHARE * fraction);
      const upload = { model: await openAsBlob(model.path), name: model.name, onUploadProgress };
      const { id } = await submitWhenThereIsRoom(client, { ...wanted, ...upload });
      const { status, error } = await client.waitUntilEnded(id, {
        onProgress: ({ progress }) => onProgress(UPLOAD_SHARE + (1 - UPLOAD_SHARE) * progress.fraction),
      });
      if (status !== 'completed')
        throw new InputError('unreadable_model', error?.detail ?? 'the inspection was cancelled.');
      const report = (await client.getReport(id)) as Report;
      return {
        report: { ...report, model: { ...report.model, name: model.name } },
        async *render(format, shown) {
          try {
            yield* render(client, id, format, shown);
          } catch (fault) {
            throw asInputError(server, fault);
          }
        },
      };
    } catch (error) {
      throw asInputError(server, error);
    }
  };
}
