import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { inspect } from '../src/index.js';

const ROOT = join(import.meta.dirname, 'cases');
const asList = (value) => (Array.isArray(value) ? value : [value]);

function matches(defect, expected, criterion) {
  if (defect.criterion !== criterion) return false;
  if (expected.rule) return defect.rule === expected.rule;
  return String(defect.elements.toSorted((a, b) => a - b)) === String(expected.elements);
}

function expectValue(defect, { value, within }) {
  const measured = asList(defect.value);
  expect(measured).toHaveLength(asList(value).length);
  asList(value).forEach((wanted, i) => {
    if (wanted !== null)
      expect(Math.abs(measured[i] - wanted)).toBeLessThanOrEqual(asList(within)[i] ?? asList(within)[0]);
  });
}

describe.each(readdirSync(ROOT))('%s', (group) => {
  const names = readdirSync(join(ROOT, group)).filter((name) => name.endsWith('.json'));

  test.each(names.map((name) => name.replace('.json', '')))('%s', async (name) => {
    const planted = JSON.parse(readFileSync(join(ROOT, group, `${name}.json`), 'utf8'));
    const requirement = { criteria: planted.criteria, report: { max_defects: 'all' } };
    const { results } = await inspect(join(ROOT, group, `${name}.stp`), requirement);
    expect(results.length).toBeGreaterThan(0);
    expect(results.flatMap((result) => result.not_inspected)).toEqual([]);
    let unexplained = results.flatMap(({ criterion, defects }) => defects.map((defect) => ({ ...defect, criterion })));
    for (const expected of planted.expect) {
      const criterion = expected.criterion ?? planted.criteria[0].criterion;
      const found = unexplained.filter((defect) => matches(defect, expected, criterion));
      expect(found.length, JSON.stringify(expected)).toBeGreaterThan(0);
      if (!expected.rule) expect(found).toHaveLength(1);
      if ('value' in expected) expectValue(found[0], expected);
      unexplained = unexplained.filter((defect) => !found.includes(defect));
    }
    expect(unexplained.filter(({ criterion }) => !planted.others_allowed?.includes(criterion))).toEqual([]);
  });
});
