import { STATUS_CODES } from 'node:http';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Problem } from '../client/types.js';
import { InputError, type InputErrorCode } from '../errors.js';
import { isDiskFull, Unavailable } from '../jobs/store-errors.js';

/** A request that is answered with a problem. The message names the cause and the remedy. */
export class Refusal extends Error {
  override readonly name: string = 'Refusal';

  constructor(
    readonly status: number,
    readonly code: string,
    detail: string,
    /** In seconds. */
    readonly retryAfter?: number,
  ) {
    super(detail);
  }
}

export function badRequest(detail: string): Refusal {
  return new Refusal(400, 'bad_request', detail);
}

const STATUS_OF_INPUT_ERROR: Readonly<Record<InputErrorCode, number | undefined>> = {
  not_step: 415,
  limit_exceeded: 413,
  unreadable_model: 422,
  invalid_requirement: 422,
  // This is about the server's own settings or data.
  usage: undefined,
};

function refusalFor(error: Error & { statusCode?: number }, requestId: string): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof Unavailable) {
    return new Refusal(503, 'unavailable', `${error.store} is not available. Try again in a moment.`, 1);
  }
  if (isDiskFull(error)) return new Refusal(507, 'storage_full', "The server's disk is full. Tell its operator.");
  if (error instanceof InputError) {
    const status = STATUS_OF_INPUT_ERROR[error.code];
    if (status !== undefined) return new Refusal(status, error.code, error.message);
  }
  const { statusCode = 500 } = error;
  if (statusCode < 500) return new Refusal(statusCode, 'bad_request', error.message);
  return new Refusal(500, 'internal', `The server met a fault of its own. Its log has it as request ${requestId}.`);
}

/** Answers any error by RFC 9457. */
export function sendProblem(error: Error, request: FastifyRequest, reply: FastifyReply): void {
  const { status, code, message: detail, retryAfter } = refusalFor(error, request.id);
  if (error instanceof Unavailable) request.log.warn(error.message);
  else if (status >= 500 && !(error instanceof Refusal)) request.log.error({ err: error }, 'request failed');
  if (retryAfter !== undefined) reply.header('retry-after', retryAfter);
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  // Many clients read no answer until they have sent all of their upload.
  request.raw.unpipe().resume();
  const problem: Problem = { type: 'about:blank', title: STATUS_CODES[status] ?? 'Error', status, code, detail };
  void reply.removeHeader('content-disposition').code(status).type('application/problem+json').send(problem);
}
