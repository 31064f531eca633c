import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onCleanUp } from './processes.js';

export const WEBHOOK_SECRET = `whsec_${randomBytes(32).toString('base64')}`;

/** A loopback server that keeps the webhooks it gets, and answers as the test says. */
export async function startReceiver() {
  const state = { status: 204, location: '', received: [] as { body: string; headers: Record<string, string> }[] };
  const server = createServer(async (request, response) => {
    state.received.push({ body: await text(request), headers: request.headers as Record<string, string> });
    response.writeHead(state.status, { location: state.location }).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onCleanUp(() => server.close().closeAllConnections());
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  return Object.assign(state, { host, url: `http://${host}/hook` });
}
