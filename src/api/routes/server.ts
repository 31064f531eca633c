import type { Caller } from '../../client/types.js';
import { webhookSecretOf } from '../../jobs/callback-policy.js';
import { DOCS_POLICY, docsPage } from '../docs-page.js';
import { API_DOCUMENT } from '../document.js';
import type { ApiContext, Handlers } from '../handlers.js';
import type { Metrics } from '../metrics.js';

type Ids = 'getCaller' | 'getHealth' | 'getReadiness' | 'getMetrics' | 'getApiDocument' | 'getApiPage';

export function serverHandlers({ records, files, settings }: ApiContext, metrics: Metrics): Pick<Handlers, Ids> {
  return {
    getCaller: ({ caller }): Caller => ({ ...caller, webhook_secret: webhookSecretOf(caller.name, settings) }),

    getHealth: () => ({ status: 'ok' }),

    async getReadiness() {
      await Promise.all([records.ping(), files.ping()]);
      return { status: 'ok' };
    },

    getMetrics: async (_request, reply) => reply.type(metrics.contentType).send(await metrics.text()),

    getApiDocument: () => API_DOCUMENT,

    getApiPage: (_request, reply) =>
      reply.type('text/html; charset=utf-8').header('content-security-policy', DOCS_POLICY).send(docsPage()),
  };
}
