import { describe, expect, test } from 'vitest';
import { CRITERIA } from '../../src/criteria/catalogue.js';
import { resolveRequirement } from '../../src/requirement/resolve.js';
import { plantedModel, workspace } from './run-command.js';

describe('criteria', () => {
  test('lists them all', async () => {
    const { out } = await workspace().run('criteria');
    expect(
      out
        .match(/^ {2}\w+/gm)
        .map((line) => line.trim())
        .sort(),
    ).toEqual(CRITERIA.map(({ name }) => name).sort());
  });

  test('explains one by its code', async () => {
    const { out } = await workspace().run('criteria g-ed-ti');
    expect(out).toMatch(/^short_length_edge\n.*7\.4\.88[^]*To mend[^]*threshold \(default 0\.01 mm\)/);
  });
});

describe('profiles', () => {
  test('lists them, and prints one as JSON', async () => {
    const { run } = workspace();
    expect((await run('profiles')).out).toContain('exchange (default)');
    expect(JSON.parse((await run('profiles design')).out)).toEqual(resolveRequirement('design'));
  });

  test('turns a requirement into Part 59 and back', async () => {
    const json = '{ "criteria": [{ "criterion": "G-ED-TI", "threshold": "1 in" }] }';
    const part59 = (await workspace({ 'r.json': json }).run('profiles -c r.json -f part59')).out;
    expect(part59).toContain('LENGTH_MEASURE(25.4)');
    const again = JSON.parse((await workspace({ 'r.stp': part59 }).run('profiles -c r.stp')).out);
    expect(again.criteria).toMatchObject([{ criterion: 'short_length_edge', threshold: 25.4 }]);
  });
});

describe('compare', () => {
  const chamfer = plantedModel('short_length_edge/tiny_chamfer');
  const FILES = {
    'bad.stp': chamfer,
    'renumbered.stp': chamfer.replace(/#(\d+)/g, '#7$1'),
    'good.stp': plantedModel('short_length_edge/just_long_enough'),
    'edges.json': '{ "criteria": ["short_length_edge"] }',
  };
  const tally = ({ out, status }) => {
    const [result] = JSON.parse(out).results;
    return { new: result.new.length, fixed: result.fixed.length, remaining: result.remaining.length, status };
  };

  test('renumbering changes nothing, and new defects fail', async () => {
    const { run } = workspace(FILES);
    const renumbered = await run('compare bad.stp renumbered.stp -c edges.json -f json');
    expect(tally(renumbered)).toEqual({ new: 0, fixed: 0, remaining: 2, status: 0 });
    const worse = await run('compare good.stp bad.stp -c edges.json -f json');
    expect(tally(worse)).toEqual({ new: 2, fixed: 0, remaining: 0, status: 1 });
  });

  test('a stored report brings its requirement', async () => {
    const { run } = workspace(FILES);
    await run('check bad.stp -c edges.json -o old.json');
    expect(tally(await run('compare old.json good.stp -f json'))).toEqual({
      new: 0,
      fixed: 2,
      remaining: 0,
      status: 0,
    });
  });
});

test('--version succeeds, and no command at all does not', async () => {
  const { run } = workspace();
  expect(await run('--version')).toMatchObject({ out: expect.stringMatching(/^\d+\.\d+\.\d+/), status: 0 });
  expect(await run('')).toMatchObject({ err: expect.stringContaining('Usage'), status: 2 });
});
