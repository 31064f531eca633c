import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { packageFile } from '../../src/package-info.js';
import { cleanUp, filesIn, startProcess, temporaryFolder, until } from '../support/processes.js';
import { EXAMPLE, httpTo, startServer, type Parts } from '../support/service.js';

const model = EXAMPLE;
const padded = (bytes: number) => Buffer.concat([EXAMPLE, Buffer.alloc(bytes - EXAMPLE.length, ' ')]);
const FORM = { 'content-type': 'multipart/form-data; boundary=b' };
const partHead = (name: string) => `--b\r\nContent-Disposition: form-data; name="${name}"; filename="m.stp"\r\n\r\n`;

let api: Awaited<ReturnType<typeof startServer>>;
beforeAll(async () => void (api = await startServer({ args: ['--max-file-bytes', '1MB'] })));
afterAll(cleanUp);

describe('a refused upload', () => {
  afterEach(async () => {
    await until('nothing is left behind', () => filesIn(api.data).length === 0, 20);
    expect((await api.get('/v1/inspections')).body.items).toEqual([]);
  });

  it.each<[string, Parts, number, RegExp]>([
    ['no model', { profile: 'exchange' }, 400, /"model" is missing/],
    ['an empty model', { model: new Uint8Array() }, 415, /empty/],
    ['a file name in place of the file', { model: 'bracket.stp' }, 415, /not a STEP file/],
    ['a long HTML page', { model: Buffer.from('<html>'.padEnd(900_000)) }, 415, /HTML/],
    ['a model one byte past the limit', { model: padded(2 ** 20 + 1) }, 413, /limit of 1 MB/],
    ['a model far past the limit', { model: padded(20e6) }, 413, /limit of 1 MB/],
    ['an unknown profile', { model, profile: 'exchnage' }, 422, /exchange/],
    ['criteria that are no JSON', { model, criteria: '{' }, 422, /line 1/],
    ['a mistyped criterion', { model, criteria: '{"criteria":[{"criterion":"free_egde"}]}' }, 422, /free_edge/],
    ['oversized criteria', { criteria: ' '.repeat(3e6), model }, 413, /"criteria"/],
    ['a mistyped part', { model, profil: 'full' }, 400, /no part "profil"/],
    ['two requirements', { model, profile: 'full', declared: 'true' }, 400, /only one/],
    ['labels that are no JSON', { model, labels: 'a=b' }, 400, /JSON object/],
    ['nested labels', { model, labels: '{"part":{"number":1}}' }, 400, /labels\.part/],
    ['a bad max_defects', { model, max_defects: 'many' }, 400, /max_defects/],
    ['an empty max_defects', { model, max_defects: '' }, 400, /max_defects/],
  ])('%s', async (_name, parts, status, detail) => {
    expect((await api.post(parts)).body).toMatchObject({ status, detail: expect.stringMatching(detail) });
  });

  it.each([
    ['a body that is not multipart', { 'content-type': 'application/json' }, '{}', 415],
    ['no boundary', { 'content-type': 'multipart/form-data' }, 'x', 400],
    ['no closing boundary', FORM, partHead('model') + EXAMPLE, 400],
    ['two models', FORM, `${`${partHead('model')}${EXAMPLE}\r\n`.repeat(2)}--b--\r\n`, 400],
  ])('%s', async (_name, headers, body, status) => {
    expect((await api.call('POST', '/v1/inspections', body, headers)).status).toBe(status);
  });

  it('one of unstated length that grows past the limit', async () => {
    await expect(api.client.submit({ model: new Blob([padded(8e6)]) })).rejects.toMatchObject({ status: 413 });
  });

  it('one that the client drops halfway', async () => {
    const upload = request(`${api.url}/v1/inspections`, { method: 'POST', headers: FORM }).on('error', () => undefined);
    upload.write(partHead('model') + EXAMPLE);
    await until('it is being written', () => filesIn(api.data).length > 0);
    upload.destroy();
  });
});

it('takes a model of exactly the limit', async () => {
  expect((await api.inspect({ model: padded(2 ** 20) })).status).toBe('completed');
});

it('answers 507 when the disk takes no more, and leaves nothing behind', async () => {
  const data = temporaryFolder();
  const serve = [
    process.execPath,
    packageFile('dist/shapegate.js'),
    'serve',
    '--port',
    0,
    '--workers',
    1,
    '--data',
    data,
  ];
  // A cap on the size of a file makes writes fail as a full disk does.
  const server = startProcess('sh', ['-c', 'ulimit -f 2000 && exec "$@"', 'sh', ...serve]);
  const { post, inspect } = httpTo((await server.prints(/(?<=is at )\S+(?= )/))[0]);
  expect((await post({ model: padded(5e6) })).body).toMatchObject({ status: 507, code: 'storage_full' });
  expect(filesIn(data)).toEqual([]);
  expect((await inspect()).status).toBe('completed');
});

describe('a server without keys', () => {
  const ask = (path: string, headers: Record<string, string>) =>
    new Promise<string>((resolve) => request(api.url + path, { headers }, (answer) => resolve(text(answer))).end());

  it.each(['/v1/inspections', '/'])('refuses a foreign Host at %s', async (path) => {
    expect(await ask(path, { host: 'elsewhere.test' })).toContain('foreign_host');
  });

  it("refuses other sites' pages, but not its own", async () => {
    expect(await ask('/v1/inspections', { origin: 'https://elsewhere.test' })).toContain('foreign_origin');
    expect(await ask('/v1/inspections', { origin: 'null' })).toContain('foreign_origin');
    expect(await ask('/v1/inspections', { origin: api.url })).toContain('"items"');
  });

  it('serves the page and the API page under strict policies, with nothing from outside', async () => {
    for (const path of ['/', '/docs']) {
      const { type, headers, body } = await api.get(path);
      expect(type).toBe('text/html');
      expect(headers.get('content-security-policy')).toMatch(/^default-src 'none'(?!.*unsafe)/);
      expect(body).not.toMatch(/(src|href)="(https?:)?\/\//);
    }
    expect((await api.get('/docs')).body).toContain('GET /v1/inspections/{id}/mesh');
    expect((await api.get('/examples/bracket.stp')).bytes.equals(EXAMPLE)).toBe(true);
    expect((await api.get('/v1/criteria')).body.items).toContainEqual(
      expect.objectContaining({ name: 'short_length_edge' }),
    );
    expect(await api.get('/package.json')).toMatchObject({ status: 404, type: 'application/problem+json' });
    expect(await api.get('/v1/inspections/%zz')).toMatchObject({ status: 400, type: 'application/problem+json' });
  });
});
