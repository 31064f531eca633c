import createFetchClient, { type Client as FetchClient } from 'openapi-fetch';
import { ApiError, refuseIfFailed } from './api-error.js';
import { readEvents } from './events.js';
import type { paths } from './schema.js';
import type * as Api from './types.js';
import { hasEnded } from './types.js';
import { upload, type Submission } from './upload.js';

export interface ClientOptions {
  /** Such as `http://127.0.0.1:8059`. */
  readonly baseUrl: string;
  readonly key?: string;
}

export interface WaitOptions {
  readonly onProgress?: (inspection: Api.Inspection) => void;
  readonly signal?: AbortSignal;
}

const RECONNECT_SECONDS = 1;
/** A minute of tries outlasts a restart of the server. */
const MAX_RECONNECTS = 60;

/** A refusal has been thrown by now, so the data is there. */
async function dataOf<Data>(call: Promise<{ data?: Data }>): Promise<Data> {
  return (await call).data as Data;
}

function withId(id: string): { params: { path: { id: string } } } {
  return { params: { path: { id } } };
}

function mayPass(error: unknown): boolean {
  return error instanceof ApiError ? [429, 502, 503, 504].includes(error.status) : error instanceof TypeError;
}

/** Repeats a request that is safe to repeat while the server is busy, restarting or out of reach. */
async function patiently<Result>(request: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
  for (let tries = 1; ; tries++) {
    try {
      return await request();
    } catch (error) {
      if (!mayPass(error) || tries >= MAX_RECONNECTS || signal?.aborted) throw error;
      const seconds = (error instanceof ApiError ? error.retryAfter : undefined) ?? RECONNECT_SECONDS;
      await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
    }
  }
}

/**
 * The HTTP API, for browsers and Node. A refusal throws an `ApiError`.
 *
 * ```ts
 * const client = new Client({ baseUrl: 'http://127.0.0.1:8059' });
 * const { id } = await client.submit({ model: await openAsBlob('bracket.stp'), name: 'bracket.stp' });
 * const { verdict } = await client.waitUntilEnded(id);
 * ```
 */
export class Client {
  readonly #baseUrl: string;
  readonly #headers: Record<string, string>;
  readonly #http: FetchClient<paths>;

  constructor({ baseUrl, key }: ClientOptions) {
    this.#baseUrl = baseUrl.replace(/\/+$/, '');
    this.#headers = key ? { authorization: `Bearer ${key}` } : {};
    this.#http = createFetchClient<paths>({ baseUrl: this.#baseUrl, headers: this.#headers });
    this.#http.use({ onResponse: ({ response }) => refuseIfFailed(response) });
  }

  async submit(submission: Submission): Promise<Api.Inspection> {
    const response = await refuseIfFailed(await upload(this.#baseUrl, this.#headers, submission));
    return (await response.json()) as Api.Inspection;
  }

  getInspection(id: string): Promise<Api.Inspection> {
    return dataOf(this.#http.GET('/v1/inspections/{id}', withId(id)));
  }

  /** Follows an inspection until it is completed, failed or cancelled, and reconnects if the connection drops. */
  async waitUntilEnded(id: string, options: WaitOptions = {}): Promise<Api.Inspection> {
    for (;;) {
      const ended = await patiently(() => this.#follow(id, options), options.signal);
      if (ended) return ended;
    }
  }

  async #follow(id: string, { onProgress, signal }: WaitOptions): Promise<Api.Inspection | undefined> {
    const body = await dataOf(
      this.#http.GET('/v1/inspections/{id}/events', { ...withId(id), parseAs: 'stream', signal }),
    );
    if (body === null) return undefined;
    for await (const data of readEvents(body)) {
      const inspection = JSON.parse(data) as Api.Inspection;
      onProgress?.(inspection);
      if (hasEnded(inspection)) return inspection;
    }
    return undefined;
  }

  listInspections(query: Api.ListQuery = {}): Promise<Api.InspectionPage> {
    return dataOf(this.#http.GET('/v1/inspections', { params: { query } }));
  }

  cancelInspection(id: string): Promise<Api.Inspection> {
    return dataOf(this.#http.POST('/v1/inspections/{id}/cancel', withId(id)));
  }

  async deleteInspection(id: string): Promise<void> {
    await this.#http.DELETE('/v1/inspections/{id}', withId(id));
  }

  async getReport(id: string): Promise<Api.Report> {
    return (await (await this.downloadReport(id, 'json')).json()) as Api.Report;
  }

  /** The report in any form, with its body unread. `Content-Disposition` suggests a file name. */
  async downloadReport(id: string, format: Api.ReportFormat, signal?: AbortSignal): Promise<Response> {
    const options = { params: { path: { id }, query: { format } }, parseAs: 'stream', signal } as const;
    return (await patiently(() => this.#http.GET('/v1/inspections/{id}/report', options), signal)).response;
  }

  /** The model as binary glTF. */
  getMesh(id: string, signal?: AbortSignal): Promise<ArrayBuffer> {
    const options = { ...withId(id), parseAs: 'arrayBuffer', signal } as const;
    return patiently(() => dataOf(this.#http.GET('/v1/inspections/{id}/mesh', options)), signal);
  }

  async getComparison(id: string, baseline: string): Promise<Api.Comparison> {
    const params = { path: { id }, query: { baseline } };
    return (await dataOf(this.#http.GET('/v1/inspections/{id}/comparison', { params }))) as Api.Comparison;
  }

  getStatistics(query: Api.StatisticsQuery = {}): Promise<Api.Statistics> {
    return dataOf(this.#http.GET('/v1/statistics', { params: { query } }));
  }

  async listCriteria(): Promise<Api.Criterion[]> {
    return (await dataOf(this.#http.GET('/v1/criteria'))).items;
  }

  async listProfiles(): Promise<Api.ProfileSummary[]> {
    return (await dataOf(this.#http.GET('/v1/profiles'))).items;
  }

  async getProfile(name: string): Promise<Api.Requirement> {
    return (await dataOf(this.#http.GET('/v1/profiles/{name}', { params: { path: { name } } }))) as Api.Requirement;
  }

  /** Stores a requirement, or the text of a JSON or Part 59 file, and gives it back resolved. */
  putProfile(name: string, requirement: Api.Requirement | string): Promise<Api.Requirement> {
    const body = typeof requirement === 'string' ? requirement : JSON.stringify(requirement);
    return dataOf(
      this.#http.PUT('/v1/profiles/{name}', { params: { path: { name } }, body, bodySerializer: () => body }),
    );
  }

  async deleteProfile(name: string): Promise<void> {
    await this.#http.DELETE('/v1/profiles/{name}', { params: { path: { name } } });
  }

  getCaller(): Promise<Api.Caller> {
    return dataOf(this.#http.GET('/v1/caller'));
  }
}
