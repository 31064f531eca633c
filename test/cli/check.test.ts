import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { plantedModel, workspace } from './run-command.js';

/** Its edges #25 and #60 are 0.0057 mm long. */
const CHAMFER = plantedModel('short_length_edge/tiny_chamfer');
const SOUND = plantedModel('short_length_edge/just_long_enough');
const edges = (settings) =>
  JSON.stringify({ criteria: [{ criterion: 'short_length_edge', threshold: 0.01, ...settings }] });

const FILES = {
  'bad.stp': CHAMFER,
  'good.stp': SOUND,
  'broken.stp': SOUND.replace(/(EDGE_CURVE\('',#\d+,#\d+,)#\d+/, '$1#99999'),
  'page.stp': '<!DOCTYPE html><html></html>',
  'edges.json': edges(),
  'warn.json': edges({ severity: 'warning' }),
  'slip.json': edges({ treshold: 1 }),
};

describe('one model', () => {
  test.each([
    ['good.stp -c edges.json', 'pass', 0],
    ['bad.stp -c warn.json', 'warn', 0],
    ['bad.stp -c edges.json', 'fail', 1],
    ['broken.stp -c edges.json', 'incomplete', 3],
  ])('%s is %s', async (line, verdict, status) => {
    const run = await workspace(FILES).run(`check ${line} --format json`);
    expect([JSON.parse(run.out).verdict, run.status, run.err]).toEqual([verdict, status, '']);
  });

  test('the default is the exchange profile as plain text', async () => {
    const { out, status } = await workspace(FILES).run('check bad.stp');
    expect(out).toMatch(/exchange[^]*short_length_edge[^]*#25[^]*FAIL/);
    expect(out).not.toContain('\x1b');
    expect(status).toBe(1);
  });

  test('--max-defects cuts the list and not the count, and the name of --output chooses the format', async () => {
    const space = workspace(FILES);
    expect(await space.run('check bad.stp -c edges.json --max-defects 1 --threads 1 -o r.json')).toMatchObject({
      out: '',
      status: 1,
    });
    expect(JSON.parse(space.read('r.json')).results).toMatchObject([{ defect_count: 2, defects: [{}] }]);
  });

  test('a run without a report leaves the old output, and no draft', async () => {
    const space = workspace({ 'page.stp': FILES['page.stp'], 'r.txt': 'earlier' });
    expect((await space.run('check page.stp -o r.txt')).status).toBe(2);
    expect([space.read('r.txt'), readdirSync(space.folder).length]).toEqual(['earlier', 2]);
  });

  test('a reader that leaves early changes nothing', async () => {
    const child = workspace(FILES).start('check bad.stp bad.stp -c edges.json');
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [1, null]]);
  });

  test('a Part 59 result is checked against its own criteria, compressed too', async () => {
    const space = workspace(FILES);
    expect((await space.run('check bad.stp -c warn.json -o result.stp')).status).toBe(0);
    writeFileSync(join(space.folder, 'result.stpZ'), gzipSync(space.read('result.stp')));
    for (const line of ['result.stpZ --declared', 'result.stpZ -c result.stpZ', 'bad.stp -c result.stp']) {
      const { results } = JSON.parse((await space.run(`check ${line} -f json`)).out);
      expect(results).toMatchObject([{ criterion: 'short_length_edge', severity: 'warning', defect_count: 2 }]);
    }
  });

  test('a baseline excuses the defects that it has, and no others', async () => {
    const space = workspace(FILES);
    await space.run('check bad.stp -c edges.json -o bad.json');
    await space.run('check good.stp -c edges.json -o good.json');
    expect((await space.run('check bad.stp -c edges.json --baseline bad.json --max-defects 1')).status).toBe(0);
    expect((await space.run('check bad.stp -c edges.json --baseline good.json')).status).toBe(1);
  });

  test('a baseline follows a lone model under another name, but excuses no newcomer in a batch', async () => {
    const space = workspace({ ...FILES, 'copy.stp': CHAMFER });
    await space.run('check bad.stp -c edges.json -o bad.json');
    expect((await space.run('check copy.stp -c edges.json --baseline bad.json')).status).toBe(0);
    expect((await space.run('check bad.stp copy.stp -c edges.json --baseline bad.json')).status).toBe(1);
  });
});

describe('several models', () => {
  const FOLDER = {
    'edges.json': edges(),
    'in/b.STEP': CHAMFER,
    'in/a/x.stp': SOUND,
    'in/notes.txt': '',
    'in/._b.stp': '',
  };

  test('a folder gives one JSON report a line', async () => {
    const { out, status } = await workspace(FOLDER).run('check in -c edges.json -f json');
    const reports = out
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(reports.map(({ model, verdict }) => `${model.name} ${verdict}`)).toEqual(['a/x.stp pass', 'b.STEP fail']);
    expect(status).toBe(1);
  });

  test('an unreadable one does not stop the rest', async () => {
    const { out, err, status } = await workspace(FILES).run('check page.stp bad.stp good.stp -c edges.json');
    expect(out).toContain('3 models: 1 pass, 1 fail, 1 not read');
    expect(err).toMatch(/^shapegate: page\.stp: .*HTML.*\n$/);
    expect(status).toBe(2);
  });

  test('JUnit is one document, and Part 59 a file for each', async () => {
    const space = workspace(FOLDER);
    const { out } = await space.run('check in -c edges.json -f junit');
    expect([out.match(/<testsuites/g).length, out.match(/<testsuite /g).length]).toEqual([1, 2]);
    await space.run('check in -c edges.json -f part59 -o out');
    expect(space.read('out/a/x.stp.part59.stp')).toContain('JUDGEMENT(.F.)');
    expect(space.read('out/b.STEP.part59.stp')).toContain('JUDGEMENT(.T.)');
  });
});

describe('what cannot run exits with 2 and one plain message', () => {
  test.each([
    ['check missing.stp', /missing\.stp/],
    ['check good.stp -c slip.json', /slip\.json: line 1, column \d+: .*Did you mean "threshold"/],
    ['check good.stp -c design', /--profile design/],
    ['check good.stp -p desing', /Did you mean "design"/],
    ['check good.stp -p design -c edges.json', /cannot be used with/],
    ['check good.stp -c edges.json -c warn.json', /given twice/],
    ['check good.stp --declared', /good\.stp: .*holds no criteria/],
    ['check good.stp -f pdf', /Allowed choices/],
    ['check good.stp --max-defects many', /whole number/],
    ['check good.stp --max-file-bytes 1kB', /limit of 1024/],
    ['check good.stp --max-entities 10', /limit of 10/],
    ['check good.stp -o good.stp', /would overwrite good\.stp/],
    ['check good.stp -o nowhere/r.txt', /cannot write nowhere\/r\.txt: no such file/],
    ['check good.stp bad.stp -f html', /Name a folder/],
    ['chek good.stp', /Did you mean check/],
  ])('%s', async (line, message) => {
    const { out, err, status } = await workspace(FILES).run(line);
    expect(err).toMatch(message);
    expect(err).not.toMatch(/\bat .*:\d+:\d+/);
    expect([out, status]).toEqual(['', 2]);
  });
});
