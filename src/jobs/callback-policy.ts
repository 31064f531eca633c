import { createHmac } from 'node:crypto';
import { InputError } from '../errors.js';

export interface CallbackSettings {
  /** Each a host, with its port unless that is the usual one of http or https. */
  readonly callbackHosts: readonly string[];
  readonly webhookSecret?: string;
}

const SECRET_PREFIX = 'whsec_';
/** The least that the Standard Webhooks specification allows. */
const MIN_SECRET_BYTES = 24;
const USUAL_PORTS: Readonly<Record<string, string>> = { 'http:': '80', 'https:': '443' };

const bytesOf = (secret: string): Buffer => Buffer.from(secret.slice(SECRET_PREFIX.length), 'base64');

export function checkCallbackSettings({ callbackHosts, webhookSecret }: CallbackSettings): void {
  const faulty = callbackHosts.find((host) => !/^([\w.-]+|\[[\da-f:]+\])(:\d+)?$/i.test(host));
  if (faulty !== undefined) {
    throw new InputError('usage', `--callback-hosts takes hosts such as plm.example.com:8443, not "${faulty}".`);
  }
  if (webhookSecret === undefined && callbackHosts.length === 0) return;
  if (!/^whsec_[A-Za-z0-9+/]+=*$/.test(webhookSecret ?? '') || bytesOf(webhookSecret ?? '').length < MIN_SECRET_BYTES) {
    const remedy = `Make one with: echo ${SECRET_PREFIX}$(openssl rand -base64 32)`;
    throw new InputError('usage', `webhooks need a secret in SHAPEGATE_WEBHOOK_SECRET. ${remedy}`);
  }
}

/** Why the server does not call this URL, or undefined if it does. */
export function objectionTo(callbackUrl: string, { callbackHosts }: CallbackSettings): string | undefined {
  const url = URL.canParse(callbackUrl) ? new URL(callbackUrl) : undefined;
  if (!url || !(url.protocol in USUAL_PORTS)) return 'callback_url must be an http or https URL.';
  if (url.username || url.password) return 'callback_url must hold no user or password. Check the signature instead.';
  const names = [url.host, `${url.hostname}:${url.port || USUAL_PORTS[url.protocol]}`];
  if (callbackHosts.some((host) => names.includes(host.toLowerCase()))) return undefined;
  return `The server does not call ${url.host}. Ask its operator to add that to --callback-hosts.`;
}

/** Each key's name gets its own secret, derived from the server's, so that no supplier can sign for another. */
export function webhookSecretOf(owner: string | null, { webhookSecret }: CallbackSettings): string | null {
  if (webhookSecret === undefined || owner === null) return webhookSecret ?? null;
  return SECRET_PREFIX + createHmac('sha256', bytesOf(webhookSecret)).update(`owner:${owner}`).digest('base64');
}

/** The headers of a message by the Standard Webhooks specification. */
export function signatureHeaders(secret: string, messageId: string, body: string): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1000));
  const signature = createHmac('sha256', bytesOf(secret)).update(`${messageId}.${timestamp}.${body}`).digest('base64');
  return { 'webhook-id': messageId, 'webhook-timestamp': timestamp, 'webhook-signature': `v1,${signature}` };
}
