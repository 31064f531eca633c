import rateLimit from '@fastify/rate-limit';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Caller as CallerView } from '../client/types.js';
import type { Access } from './document.js';
import type { Keyring } from './keys.js';
import { Refusal } from './problem.js';
import { limitFor, type ApiSettings } from './settings.js';

export type Caller = Pick<CallerView, 'name' | 'role'>;

declare module 'fastify' {
  interface FastifyRequest {
    /** Set on every route that is not open to anyone. */
    caller: Caller;
  }
  interface FastifyContextConfig {
    access?: Access;
  }
}

const ANONYMOUS: Caller = { name: null, role: 'admin' };

export function isLoopback(hostname: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(hostname);
}

/** Without keys, any web page that the user opens could reach the server: by a form, or by a name pointed at loopback. */
function refuseOtherSites({ hostname, host, headers: { origin } }: FastifyRequest, settings: ApiSettings): void {
  const remedy = 'Open it by its own address, or make a key with "shapegate keys create".';
  if (!settings.allowAnonymous && !isLoopback(hostname)) {
    throw new Refusal(403, 'foreign_host', `A server without keys answers only to localhost. ${remedy}`);
  }
  if (origin !== undefined && !(URL.canParse(origin) && new URL(origin).host === host.toLowerCase())) {
    throw new Refusal(403, 'foreign_origin', `A server without keys does not answer pages of other sites. ${remedy}`);
  }
}

async function identify(request: FastifyRequest, keyring: Keyring, settings: ApiSettings): Promise<Caller> {
  const secret = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
  const key = secret === undefined ? undefined : await keyring.find(secret);
  if (key) return { name: key.name, role: key.role };
  // A public server stays closed even if its keys are lost with their store.
  if ((isLoopback(settings.host) || settings.allowAnonymous) && (await keyring.isEmpty())) {
    refuseOtherSites(request, settings);
    return ANONYMOUS;
  }
  const cause = secret === undefined ? 'Send a key as "Authorization: Bearer KEY".' : 'The key is unknown or revoked.';
  throw new Refusal(401, 'unauthorized', `${cause} The server's operator makes keys.`);
}

/** Lets each request through, or refuses it, before any of its body is read. */
export async function guardAccess(app: FastifyInstance, keyring: Keyring, settings: ApiSettings): Promise<void> {
  const rateOf = ({ caller }: FastifyRequest): number | undefined => limitFor(caller.name, 'rateLimit', settings);
  await app.register(rateLimit, { global: false });
  const countRequest = app.createRateLimit({
    timeWindow: '1 minute',
    keyGenerator: ({ caller }) => `name:${caller.name ?? ''}`,
    max: (request) => rateOf(request) ?? Infinity,
  });

  app.decorateRequest('caller');
  app.addHook('onRequest', async (request) => {
    const { access = 'anyone' } = request.routeOptions.config;
    if (access === 'anyone') {
      const isMisaddressed = isLoopback(settings.host) && !isLoopback(request.hostname);
      if (isMisaddressed && (await keyring.isKnownToBeEmpty())) refuseOtherSites(request, settings);
      return;
    }
    request.caller = await identify(request, keyring, settings);
    const count = rateOf(request) === undefined ? undefined : await countRequest(request);
    if (count && !count.isAllowed && count.isExceeded) {
      const detail = `The limit is ${count.max} requests a minute. Use ?wait= or events instead of polling.`;
      throw new Refusal(429, 'rate_limited', detail, Math.max(1, count.ttlInSeconds));
    }
    if (access === 'admin' && request.caller.role !== 'admin') {
      throw new Refusal(403, 'forbidden', 'This needs an admin key.');
    }
  });
}
