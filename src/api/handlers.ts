import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { ErrorObject } from 'ajv';
import type { operations } from '../client/schema.js';
import type { Backend } from '../jobs/backend.js';
import { API_DOCUMENT, routesIn, type OperationId, type Parameter } from './document.js';
import type { ApiSettings } from './settings.js';
import { refusalOfInvalid, validatorOf } from './validation.js';

/** What every handler may use. */
export interface ApiContext extends Backend {
  readonly settings: ApiSettings;
  /** The server is shutting down: a request that waits answers now. */
  readonly closing: AbortSignal;
}

type ParametersOf<Id extends OperationId, Place extends 'path' | 'query'> = NonNullable<
  operations[Id]['parameters'][Place]
>;

export type RequestOf<Id extends OperationId> = FastifyRequest<{
  Params: ParametersOf<Id, 'path'>;
  Querystring: ParametersOf<Id, 'query'>;
}>;

export type Handlers = {
  readonly [Id in OperationId]: (request: RequestOf<Id>, reply: FastifyReply) => unknown;
};

const PLACES: Readonly<Record<string, Parameter['in']>> = { params: 'path', querystring: 'query', headers: 'header' };

/** Makes a route of each operation of the API document, with its parameters checked as the document says. */
export function bindHandlers(app: FastifyInstance, handlers: Handlers): void {
  for (const { method, path, operationId, access, parameters } of routesIn(API_DOCUMENT.paths)) {
    // Probes and scrapers add parameters of their own.
    const isStrict = path.startsWith('/v1/');
    app.route({
      method,
      url: path.replace(/\{(\w+)\}/g, ':$1'),
      config: { access },
      schema: isStrict ? { params: {}, querystring: {}, headers: {} } : undefined,
      validatorCompiler: ({ httpPart = '' }) => validatorOf(parameters, PLACES[httpPart]),
      schemaErrorFormatter: (errors) => refusalOfInvalid(errors as ErrorObject[], 'parameter'),
      handler: handlers[operationId] as (request: FastifyRequest, reply: FastifyReply) => unknown,
    });
  }
}
