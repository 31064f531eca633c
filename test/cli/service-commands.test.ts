import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { packageFile } from '../../src/package-info.js';
import { cleanUp, onCleanUp, startProcess, temporaryFolder } from '../support/processes.js';
import { createKey, EXAMPLE, EXAMPLE_PATH, httpTo, shapegate, startServer } from '../support/service.js';

let server: Awaited<ReturnType<typeof startServer>>;
let key: string;

beforeAll(async () => {
  const data = temporaryFolder();
  key = await createKey(['--data', data], 'ci', '--admin');
  server = await startServer({ data });
});
afterAll(cleanUp);

describe('shapegate serve', () => {
  it('prints a curl line that inspects the example', async () => {
    const [line] = await server.prints(/curl .*/);
    const { stdout } = await startProcess('sh', ['-c', line], { SHAPEGATE_KEY: key, no_proxy: '127.0.0.1' }).closed;
    expect(JSON.parse(stdout)).toMatchObject({ status: 'completed', model: { name: 'bracket.stp' } });
  });

  it.each<[string[], Record<string, string>, RegExp]>([
    [['--host', '0.0.0.0'], {}, /without keys/],
    [['--host', '0.0.0.0'], { SHAPEGATE_ALLOW_ANONYMOUS: 'false', SHAPEGATE_REDIS: '' }, /without keys/],
    [[], { SHAPEGATE_WORKERS: '0' }, /--workers 0 needs --redis/],
    [['--callback-hosts', '127.0.0.1'], {}, /need a secret/],
    [[], { SHAPEGATE_MEMORY_LIMIT: '4096' }, /with its unit/],
    [[], { SHAPEGATE_MAX_ENTITIES: 'lots' }, /whole number/],
    [['--time-limit', 'soon'], {}, /number above 0/],
  ])('refuses %j with %j', async (args, env, message) => {
    const { status, stderr } = await shapegate(['serve', '--port', 0, '--data', temporaryFolder(), ...args], env)
      .closed;
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });

  it('refuses a port or a folder that is in use', async () => {
    const samePort = await shapegate(['serve', '--port', server.port, '--data', temporaryFolder()]).closed;
    const sameFolder = await shapegate(['serve', '--port', 0, '--data', server.data]).closed;
    expect([samePort, sameFolder]).toMatchObject([
      { status: 2, stderr: expect.stringMatching(/port \d+ is in use/) },
      { status: 2, stderr: expect.stringMatching(/another server/) },
    ]);
  });
});

describe('shapegate check --server', () => {
  const remote = (...args: string[]) =>
    shapegate(['check', ...args, '--server', server.url], { SHAPEGATE_KEY: key }).closed;

  it.each([
    ['--format', 'csv', '--max-defects', '1'],
    ['--format', 'csv', '--criteria', packageFile('examples/machined-parts.json')],
  ])('behaves as the local check with %s %s %s', async (...args) => {
    const [here, there] = await Promise.all([
      shapegate(['check', EXAMPLE_PATH, ...args]).closed,
      remote(EXAMPLE_PATH, ...args),
    ]);
    expect(here.status).toBe(1);
    expect(there).toEqual(here);
  });

  it('uses a stored profile and labels, and fetches the forms that hold the model', async () => {
    const { client } = httpTo(server.url, key);
    await client.putProfile('lax', { criteria: [{ criterion: 'short_length_edge', threshold: 1e-6 }] });
    const part59 = await remote(EXAMPLE_PATH, '--profile', 'lax', '--label', 'build=7', '--format', 'part59');
    expect(part59).toMatchObject({ status: 0, stdout: expect.stringMatching(/^ISO-10303-21;[^]*SHORT_LENGTH_EDGE/) });
    expect((await client.listInspections({ label: ['build:7'] })).items).toMatchObject([{ requirement_name: 'lax' }]);
    expect(await remote(EXAMPLE_PATH, '--format', 'html')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^<!doctype/i),
    });
  });

  it('exits with 2 and the reason when it cannot run', async () => {
    const cut = join(temporaryFolder(), 'cut.stp');
    writeFileSync(cut, EXAMPLE.subarray(0, 1500));
    const deaf = createServer((socket) => socket.once('data', () => socket.destroy())).listen(0, '127.0.0.1');
    await once(deaf, 'listening');
    onCleanUp(() => deaf.close());
    const runs = await Promise.all([
      remote(cut),
      remote(`${cut}.missing`),
      shapegate(['check', EXAMPLE_PATH, '--server', server.url]).closed,
      shapegate(['check', EXAMPLE_PATH, '--server', `http://127.0.0.1:${(deaf.address() as AddressInfo).port}`]).closed,
    ]);
    const reasons = [/cut short/, /no such file/, /SHAPEGATE_KEY/, /cannot be reached/];
    expect(runs).toMatchObject(reasons.map((reason) => ({ status: 2, stderr: expect.stringMatching(reason) })));
  });
});
