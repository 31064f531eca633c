import { randomUUID } from 'node:crypto';
import multipart from '@fastify/multipart';
import Fastify, {
  LogController,
  type FastifyBaseLogger,
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
} from 'fastify';
import { guardAccess } from './access.js';
import { bindHandlers, type ApiContext } from './handlers.js';
import type { Keyring } from './keys.js';
import type { Metrics } from './metrics.js';
import { Refusal, sendProblem } from './problem.js';
import { eventHandlers } from './routes/events.js';
import { inspectionHandlers } from './routes/inspections.js';
import { requirementHandlers } from './routes/requirements.js';
import { resultHandlers } from './routes/results.js';
import { serverHandlers } from './routes/server.js';
import { submitHandlers } from './routes/submit.js';
import { serveWebPage } from './web-page.js';

/** An upload that sends nothing for this long is dropped. */
const STALLED_UPLOAD_MS = 120_000;

const COMMON_HEADERS = {
  'cache-control': 'no-store',
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
};

/** Neither the URL nor any header is logged: a careless client may have put its key there. */
function logAnswer(request: FastifyRequest, reply: FastifyReply, route: string): void {
  const { method, params, caller } = request;
  const { statusCode: status, elapsedTime } = reply;
  const inspection = /^[0-9a-f]{32}$/.exec((params as { id?: string } | null)?.id ?? '')?.[0];
  const level = method === 'GET' && status < 400 ? 'debug' : 'info';
  request.log[level](
    { method, route, inspection, status, owner: caller?.name, ms: Math.round(elapsedTime) },
    'answered',
  );
}

function dropIfStalled({ raw }: FastifyRequest, reply: FastifyReply): void {
  reply.raw.setTimeout(STALLED_UPLOAD_MS, () => raw.complete || raw.destroy());
}

export async function createApp(context: ApiContext, keyring: Keyring, metrics: Metrics): Promise<FastifyInstance> {
  const log: FastifyBaseLogger = context.log;
  const app = Fastify({
    loggerInstance: log,
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: () => randomUUID(),
    return503OnClosing: false,
    frameworkErrors: sendProblem,
  });
  // Handlers read their own bodies: a requirement is told apart by its content, whatever type the client gives it.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (_request, _payload, done) => done(null));
  await app.register(multipart);

  app.setErrorHandler(sendProblem);
  app.setNotFoundHandler(({ method }) => {
    throw new Refusal(404, 'not_found', `There is no ${method} route at this path. The page /docs lists the routes.`);
  });
  app.addHook('onRequest', (request, reply, done) => {
    reply.headers({ ...COMMON_HEADERS, 'x-request-id': request.id });
    if (request.method !== 'GET') dropIfStalled(request, reply);
    done(
      context.closing.aborted ? new Refusal(503, 'closing', 'The server is shutting down. Try again.', 1) : undefined,
    );
  });
  app.addHook('onResponse', (request, reply, done) => {
    const route = request.routeOptions.url ?? 'unknown';
    metrics.countRequest(request.method, route, reply.statusCode, reply.elapsedTime);
    logAnswer(request, reply, route);
    done();
  });
  await guardAccess(app, keyring, context.settings);

  bindHandlers(app, {
    ...submitHandlers(context),
    ...inspectionHandlers(context),
    ...eventHandlers(context),
    ...resultHandlers(context),
    ...requirementHandlers(context),
    ...serverHandlers(context, metrics),
  });
  await serveWebPage(app);
  return app;
}
