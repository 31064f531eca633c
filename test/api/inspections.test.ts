import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { ZipFile } from 'yazl';
import { cleanUp, filesIn, until } from '../support/processes.js';
import { EXAMPLE, EXAMPLE_PATH, MODES, shapegate, startService, type Service } from '../support/service.js';
import { box } from '../support/shapes.js';
import { StepBuilder } from '../support/step-builder.js';

function boxModel(height: number) {
  const step = new StepBuilder();
  step.part([box(step, [10, 20, height]).solid]);
  return step.bytes();
}

/** Its four upright edges are short. */
const THIN = boxModel(0.5);
const THICK = boxModel(5);
const criteria = JSON.stringify({ name: 'no-stubs', criteria: [{ criterion: 'short_length_edge', threshold: 1 }] });

describe.each(MODES)('inspections, %s', (mode) => {
  let api: Service;
  beforeAll(async () => void (api = await startService(mode)));
  afterAll(cleanUp);

  const report = (id: string, query = '', headers = {}) => api.get(`/v1/inspections/${id}/report${query}`, headers);

  it('accepts the example, and gives the report that the command line gives', async () => {
    const { status, headers, body } = await api.post({ model: EXAMPLE });
    expect([status, headers.get('location')]).toEqual([202, `/v1/inspections/${body.id}`]);
    const sha256 = createHash('sha256').update(EXAMPLE).digest('hex');
    expect(body.model).toEqual({ name: 'bracket.stp', bytes: EXAMPLE.length, sha256 });
    expect(await api.ended(body.id)).toMatchObject({
      status: 'completed',
      verdict: 'fail',
      requirement_name: 'exchange',
    });

    const local = JSON.parse((await shapegate(['check', EXAMPLE_PATH, '--format', 'json']).closed).stdout);
    expect((await report(body.id)).body).toEqual({ ...local, timing: expect.anything() });
    expect((await report(body.id, '?format=part59')).body).toMatch(/^ISO-10303-21;[^]*SHORT_LENGTH_EDGE/);
  });

  it('waits, takes a requirement as a file before a gzipped model, and sums the result up', async () => {
    const parts = { criteria: new File([criteria], 'c.json'), max_defects: '1', model: gzipSync(THIN) };
    const { status, body } = await api.post(parts, '?wait=100');
    expect(status).toBe(200);
    expect(body.summary).toEqual({ errors: 4, warnings: 0, not_inspected: 0, defects: { short_length_edge: 4 } });
    expect((await report(body.id)).body.results).toMatchObject([{ defect_count: 4, defects: [{ value: 0.5 }] }]);
  });

  it('gives every form of the report by name or by Accept, and the mesh', async () => {
    const { id } = await api.inspect({ model: new File([THIN as BlobPart], 'Träger; 1.stp'), criteria });
    const forms = {
      text: 'text/plain',
      csv: 'text/csv',
      junit: 'application/xml',
      html: 'text/html',
      part59: 'model/step',
    };
    for (const [format, type] of Object.entries(forms)) {
      const [named, accepted] = await Promise.all([
        report(id, `?format=${format}`),
        report(id, '', { accept: `${type}, */*` }),
      ]);
      expect([named.type, accepted.body]).toEqual([type, named.body]);
      expect(named.body).toMatch(/short.length.edge/i);
    }
    const linked = await report(id, '?format=part59-linked');
    expect(linked.body).toContain('SHORT_LENGTH_EDGE');
    expect(decodeURIComponent(linked.headers.get('content-disposition')!)).toContain("''Träger; 1.report.stp");
    expect((await report(id, '?format=html')).headers.get('content-security-policy')).toMatch(/^sandbox/);
    expect((await report(id, '', { accept: 'image/png' })).status).toBe(406);
    expect((await api.get(`/v1/inspections/${id}/mesh`)).bytes.toString('latin1', 0, 4)).toBe('glTF');
  });

  it('gives Part 59 as a zip for a model of several files', async () => {
    const zip = new ZipFile();
    zip.addBuffer(Buffer.from(THIN), 'thin.stp');
    zip.addBuffer(Buffer.from(THICK), 'thick.stp');
    zip.end();
    const { id } = await api.inspect({ model: await buffer(zip.outputStream), criteria });
    const { type, bytes } = await report(id, '?format=part59');
    expect([type, bytes.toString('latin1', 0, 2)]).toEqual(['application/zip', 'PK']);
  });

  it('checks a model against the declaration that it carries', async () => {
    const { id } = await api.inspect({ model: THIN, criteria });
    const declaring = (await report(id, '?format=part59')).bytes;
    expect((await api.inspect({ model: declaring, declared: 'true' })).summary.defects).toEqual({
      short_length_edge: 4,
    });
    expect((await api.inspect({ model: THIN, declared: 'true' })).error.code).toBe('invalid_requirement');
  });

  it('compares two revisions', async () => {
    const [before, after] = await Promise.all([THIN, THICK].map((model) => api.inspect({ model, criteria })));
    const { body } = await api.get(`/v1/inspections/${after.id}/comparison?baseline=${before.id}`);
    expect(body.summary).toMatchObject({ fixed: 4, new: 0, remaining: 0 });
  });

  it('fails a model that is cut short, and says so in place of its report', async () => {
    const { id, status, error } = await api.inspect({ model: EXAMPLE.subarray(0, 1500) });
    expect([status, error.code]).toEqual(['failed', 'unreadable_model']);
    expect(await report(id)).toMatchObject({ status: 409, body: { detail: expect.stringContaining(error.detail) } });
  });

  it('gives one inspection for concurrent repeats of an Idempotency-Key, and refuses other content', async () => {
    const headers = { 'idempotency-key': 'release 12' };
    const models = () => filesIn(join(api.data, 'files')).filter((path) => path.endsWith('model')).length;
    const before = models();
    const orders = [
      { model: THIN, criteria },
      { criteria, model: THIN },
    ];
    const answers = await Promise.all([...orders, ...orders, ...orders].map((parts) => api.post(parts, '', headers)));
    expect(answers.map(({ status, body }) => [status, body.id])).toEqual(Array(6).fill([202, answers[0].body.id]));
    expect((await api.post({ model: THICK, criteria }, '', headers)).body.code).toBe('idempotency_key_reused');
    expect(models()).toBe(before + 1);
  });

  it('lists by filter and cursor, and counts by label', async () => {
    const ids: string[] = [];
    for (const [model, supplier] of [
      [THIN, 'a'],
      [THICK, 'a'],
      [THIN, 'b'],
    ] as const) {
      ids.unshift((await api.inspect({ model, criteria, labels: JSON.stringify({ lot: '7:1', supplier }) })).id);
    }
    const list = async (query: string) => (await api.get(`/v1/inspections?label=lot:7:1&${query}`)).body;
    const listed = async (query: string) => (await list(query)).items.map(({ id }) => id);
    const { items, next_cursor } = await list('limit=2');
    expect(await list(`limit=2&cursor=${next_cursor}`)).toMatchObject({ items: [{ id: ids[2] }], next_cursor: null });
    expect(await listed('verdict=fail&label=supplier:a')).toEqual([ids[2]]);
    expect(await listed(`since=${items[1].created_at}&until=${items[0].created_at}`)).toEqual([ids[1]]);
    expect(await listed('status=failed')).toEqual([]);
    for (const query of ['verdict=bad', 'verdikt=fail', 'since=yesterday', 'limit=0', 'cursor=x']) {
      expect(await list(query)).toMatchObject({ status: 400, detail: expect.stringContaining(query.split('=')[0]) });
    }
    const { groups } = (await api.get('/v1/statistics?label=lot:7:1&group_by=supplier')).body;
    expect(groups).toMatchObject([
      { label: 'a', pass_rate: 0.5 },
      { label: 'b', pass_rate: 0 },
    ]);
  });

  it('tells the progress by events and by ETag', async () => {
    const { id } = (await api.post({ model: EXAMPLE })).body;
    const events = (await api.get(`/v1/inspections/${id}/events`)).body.trim().split('\n\n');
    const { body, headers } = await api.get(`/v1/inspections/${id}`);
    expect(events.at(-1)).toBe(`event: end\ndata: ${JSON.stringify(body)}`);
    expect((await api.get(`/v1/inspections/${id}`, { 'if-none-match': headers.get('etag')! })).status).toBe(304);
    expect((await api.get(`/v1/inspections/${id}`, { 'if-none-match': '"other"' })).status).toBe(200);
  });

  it('deletes an inspection with all its files', async () => {
    const { id } = await api.inspect({ model: THIN });
    await api.client.getMesh(id);
    expect((await api.call('POST', `/v1/inspections/${id}/cancel`)).status).toBe(409);
    expect((await api.call('DELETE', `/v1/inspections/${id}`)).status).toBe(204);
    expect((await report(id)).status).toBe(404);
    expect(filesIn(api.data).filter((path) => path.includes(id))).toEqual([]);
  });

  it('stores profiles as JSON or Part 59, and guards those that others extend', async () => {
    const put = (name: string, body: string) => api.call('PUT', `/v1/profiles/${name}`, body);
    expect((await put('base', criteria)).status).toBe(201);
    expect((await put('copy', (await api.get('/v1/profiles/base?format=part59')).body)).status).toBe(201);
    expect((await api.get('/v1/profiles/copy')).body.criteria).toMatchObject(JSON.parse(criteria).criteria);
    await api.client.putProfile('dies', { extends: 'base' });
    const { id, verdict } = await api.inspect({ model: THIN, profile: 'dies' });

    expect((await put('base', criteria.replace(':1', ':0.1'))).status).toBe(200);
    expect([verdict, (await api.inspect({ model: THIN, profile: 'dies' })).verdict]).toEqual(['fail', 'pass']);
    expect((await report(id)).body.requirement).toMatchObject({ name: 'dies', criteria: [{ threshold: 1 }] });

    expect((await put('base', '{"extends":"dies"}')).body.detail).toMatch(/circle/);
    expect((await put('exchange', criteria)).status).toBe(409);
    expect((await put('huge', ' '.repeat(3e6))).status).toBe(413);
    expect((await api.call('DELETE', '/v1/profiles/base')).body.code).toBe('profile_in_use');
    expect((await api.call('DELETE', '/v1/profiles/dies')).status).toBe(204);
    const { items } = (await api.get('/v1/profiles')).body;
    expect(items.filter(({ built_in }) => !built_in).map(({ name }) => name)).toEqual(['base', 'copy']);
  });

  it('counts verdicts and failures for Prometheus, and logs the ids', async () => {
    const count = async () =>
      Number(/verdicts_total\{verdict="warn"\} (\d+)/.exec((await api.get('/metrics')).body)![1]);
    const warnOnly = criteria.replace('"threshold"', '"severity":"warning","threshold"');
    const { headers, body } = await api.post({ model: THIN, criteria: warnOnly }, '?wait=100');
    await until('it is counted', async () => (await count()) === 1);
    expect((await api.get('/metrics')).body).toMatch(
      /shapegate_queue_depth 0[^]*failures_total\{code="unreadable_model"\} 1/,
    );
    await api.prints(new RegExp(`"reqId":"${headers.get('x-request-id')}","inspection":"${body.id}"`));
    await api.worker.prints(new RegExp(`"inspection":"${body.id}".*job ended`));
  });
});
