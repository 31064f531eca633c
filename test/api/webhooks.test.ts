import { Webhook } from 'standardwebhooks';
import { afterEach, describe, expect, it } from 'vitest';
import { assertFits } from '../support/openapi.js';
import { cleanUp, until } from '../support/processes.js';
import { startReceiver, WEBHOOK_SECRET } from '../support/receiver.js';
import { createKey, EXAMPLE, httpTo, MODES, startService } from '../support/service.js';

afterEach(cleanUp);

describe.each(MODES)('webhooks, %s', (mode) => {
  it('are signed, follow no redirect, and are retried through a restart', async () => {
    const [receiver, other] = await Promise.all([startReceiver(), startReceiver()]);
    Object.assign(receiver, { status: 307, location: other.url });
    const service = await startService(mode, ['--callback-hosts', receiver.host, '--webhook-secret', WEBHOOK_SECRET]);
    for (const callback_url of [other.url, `http://${receiver.host}@${other.host}/`, `ftp://${receiver.host}/`]) {
      expect((await service.post({ model: EXAMPLE, callback_url })).body.code).toBe('callback_not_allowed');
    }

    const { id } = await service.inspect({ callback_url: receiver.url });
    await until('it has been tried', async () =>
      (await service.client.getInspection(id)).callback?.last_error?.includes('307'),
    );
    const { stdout } = await service.kill();
    receiver.status = 204;
    const { client } = await service.restart();
    await until('it is delivered', async () => (await client.getInspection(id)).callback?.status === 'delivered');

    expect(receiver.received.length).toBeGreaterThan(1);
    expect(new Set(receiver.received.map(({ headers }) => headers['webhook-id'])).size).toBe(1);
    const { body, headers } = receiver.received.at(-1)!;
    const event = new Webhook(WEBHOOK_SECRET).verify(body, headers);
    assertFits({ $ref: '#/components/schemas/WebhookEvent' }, event, 'the webhook');
    expect(event).toMatchObject({ type: 'inspection.completed', data: { id, verdict: 'fail' } });
    expect(other.received).toEqual([]);
    expect(stdout).not.toContain(WEBHOOK_SECRET);
  });
});

it('each supplier has a secret of its own', async () => {
  const receiver = await startReceiver();
  const { url, store } = await startService('embedded', [
    '--callback-hosts',
    receiver.host,
    '--webhook-secret',
    WEBHOOK_SECRET,
  ]);
  const [acme, bolt] = await Promise.all(
    ['acme', 'bolt'].map(async (name) => httpTo(url, await createKey(store, name))),
  );
  await acme.inspect({ model: EXAMPLE.subarray(0, 1500), callback_url: receiver.url });
  const { body, headers } = await until('it arrives', () => receiver.received[0]);
  const verifyAs = async ({ get }: typeof acme) =>
    new Webhook((await get('/v1/caller')).body.webhook_secret).verify(body, headers);
  expect(await verifyAs(acme)).toMatchObject({ type: 'inspection.failed' });
  await expect(verifyAs(bolt)).rejects.toThrow(/signature/);
});
