import type { Problem } from './types.js';

/** The server refused a request. The message is the problem's `detail`. A server that is not reached gives a TypeError. */
export class ApiError extends Error {
  override readonly name: string = 'ApiError';

  constructor(
    readonly status: number,
    readonly code: string,
    detail: string,
    /** In seconds, where the server says when to ask again. */
    readonly retryAfter: number | undefined,
  ) {
    super(detail);
  }
}

/** Passes a good response on, and throws an `ApiError` for any other, a proxy's page included. */
export async function refuseIfFailed(response: Response): Promise<Response> {
  if (response.ok) return response;
  const problem = (await response.json().catch(() => undefined)) as Partial<Problem> | null | undefined;
  const detail = problem?.detail ?? `The server answered ${response.status} ${response.statusText}.`;
  const retryAfter = Number(response.headers.get('retry-after') ?? NaN);
  throw new ApiError(response.status, problem?.code ?? 'http', detail, retryAfter >= 0 ? retryAfter : undefined);
}
