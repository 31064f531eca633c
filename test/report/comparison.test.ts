import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Report } from '../../src/inspection/report.js';
import { applyBaseline, baselineFor, parseReports } from '../../src/report/baseline.js';
import { formatComparison } from '../../src/report/comparison-text.js';
import { compareReports } from '../../src/report/comparison.js';
import { defectAt, reportOf } from '../support/reports.js';

const NONE = { new: 0, worse: 0, remaining: 0, fixed: 0, undetermined: 0, unlisted: 0 };
const withDefects = (...defects: ReturnType<typeof defectAt>[]) => reportOf([{ defects }]);
const changes = (baseline: Report, current: Report) => compareReports(baseline, current).summary;
const gate = (baseline: Report, current: Report) => applyBaseline(current, baseline).verdict;
const missed = (part: string) => [{ elements: [9], part, reason: 'its curve #8 is missing from the file' }];
const withModel = (report: Report, model: object) => ({ ...report, model: { ...report.model, ...model } });

describe('comparison', () => {
  test('tells new, worse, remaining and fixed defects apart', () => {
    const comparison = compareReports(
      withDefects(defectAt(1), defectAt(2), defectAt(3)),
      withDefects(defectAt(2, 0.002), defectAt(3, 0.006), defectAt(4)),
    );
    expect(comparison.summary).toEqual({ ...NONE, new: 1, worse: 1, remaining: 1, fixed: 1 });
    const text = formatComparison(comparison);
    expect(text).toMatch(/^new .*\n.*at \(4, 0, 0\)/m);
    expect(text).toMatch(/^worse .*\n.*0.002 mm.*at \(2, 0, 0\) \(was 0.004 mm\)/m);
    expect(text).toMatch(/^fixed .*\n.*at \(1, 0, 0\)/m);
    expect(text).toContain('1 new, 1 worse, 1 still there, 1 fixed');
  });

  test('is blind to entity numbers, order and the last digits of an export', () => {
    const places = fc.uniqueArray(fc.integer({ min: -300, max: 300 }), { maxLength: 40 });
    const property = fc.property(places, fc.double({ min: -1e-6, max: 1e-6, noNaN: true }), (xs, noise) => {
      const before = xs.map((x, at) => defectAt(x / 100, 0.001 + at / 1e4));
      const after = xs.map((x, at) => defectAt(x / 100 + noise, (0.001 + at / 1e4) * (1 + noise), { elements: [at] }));
      expect(changes(withDefects(...before), withDefects(...after.reverse()))).toEqual({
        ...NONE,
        remaining: xs.length,
      });
    });
    fc.assert(property, { seed: 1 });
  });

  test('a new defect beside or on top of an old one is new', () => {
    const [result] = compareReports(withDefects(defectAt(1)), withDefects(defectAt(1.01), defectAt(1 + 1e-7))).results;
    expect(result.new).toEqual([defectAt(1.01)]);
    expect(changes(withDefects(defectAt(1)), withDefects(defectAt(1), defectAt(1)))).toMatchObject({
      new: 1,
      remaining: 1,
    });
  });

  test('matches within a part, but lets a lone part change its name', () => {
    const reports = [withDefects(defectAt(1)), withDefects(defectAt(1, 0.004, { part: 'bracket B' }))];
    expect(changes(reports[0], reports[1])).toEqual({ ...NONE, new: 1, fixed: 1 });
    const [before, after] = reports.map((report) => withModel(report, { counts: { parts: 1 } }));
    expect(changes(before, after)).toEqual({ ...NONE, remaining: 1 });
  });

  test('a gap is worse when it grows, and any defect when it shows at more places', () => {
    const gap = (value: number, places = 1) => {
      const extremes = Array.from({ length: places }, () => ({ elements: [1], points: [] }));
      return reportOf([
        { criterion: 'gap_between_edge_and_base_surface', defects: [defectAt(1, value, { extremes })] },
      ]);
    };
    expect([gap(0.03), gap(0.015), gap(0.02, 2)].map((after) => changes(gap(0.02), after).worse)).toEqual([1, 0, 1]);
  });

  test('a criterion that stands twice is compared entry by entry, in any order', () => {
    const warning = { severity: 'warning', settings: { threshold: 0.02 } } as const;
    const before = reportOf([{ defects: [] }, { ...warning, defects: [defectAt(1, 0.015)] }]);
    const after = reportOf([{ ...warning, defects: [defectAt(1, 0.008)] }, { defects: [defectAt(1, 0.008)] }]);
    expect(changes(before, after)).toEqual({ ...NONE, new: 1, worse: 1 });
  });

  test('copes with twenty thousand defects in a column', () => {
    const column = (shift: number) =>
      reportOf([
        { defects: Array.from({ length: 20_000 }, (_, z) => defectAt(0, 0.004, { position: [0, 0, z + shift] })) },
      ]);
    expect(changes(column(0), column(1e-7))).toEqual({ ...NONE, remaining: 20_000 });
  });
});

const BLIND_REPORTS = {
  'the criterion did not run': reportOf([{ criterion: 'small_area_face' }]),
  'the threshold is laxer': reportOf([{ settings: { threshold: 0.005 } }]),
  'a setting differs': reportOf([{ settings: { width_tolerance: 1 } }]),
  'some of the part was not inspected': reportOf([{ not_inspected: missed('bracket') }]),
  'the list is cut short': reportOf([{ defect_count: 1 }]),
  'a file is missing': reportOf([{}], { notices: [{ message: 'pin.stp was not supplied', incomplete: true }] }),
};

describe.each(Object.entries(BLIND_REPORTS))('when on one side %s', (_, blind) => {
  const seeing = withDefects(defectAt(1));

  test('nothing is called fixed', () => {
    expect(changes(seeing, blind)).toMatchObject({ fixed: 0, undetermined: 1 });
  });

  test('nothing is called new, and the gate stays shut', () => {
    expect(changes(blind, seeing)).toMatchObject({ new: 0, undetermined: 1 });
    expect(gate(blind, seeing)).toBe('fail');
  });
});

test('a stricter threshold, or a gap in another part, still shows a defect to be fixed', () => {
  const after = reportOf([{ settings: { threshold: 0.02 }, not_inspected: missed('pin') }]);
  expect(changes(withDefects(defectAt(1)), after)).toEqual({ ...NONE, fixed: 1 });
});

describe('baseline', () => {
  const baseline = withDefects(defectAt(1));

  test('lets known defects through as warnings, and keeps them in the report', () => {
    const gated = applyBaseline(withDefects(defectAt(1)), baseline);
    expect(gated).toMatchObject({ verdict: 'warn', results: [{ known_count: 1, defects: [{ baseline: 'known' }] }] });
    expect(gate(gated, withDefects(defectAt(1)))).toBe('warn');
  });

  test('stops new, worse and unlisted defects', () => {
    expect(gate(baseline, withDefects(defectAt(1), defectAt(2)))).toBe('fail');
    expect(gate(baseline, withDefects(defectAt(1, 0.003)))).toBe('fail');
    expect(gate(baseline, reportOf([{ defects: [defectAt(1)], defect_count: 2 }]))).toBe('fail');
  });

  test('never forgives what was not inspected', () => {
    const report = reportOf([{ defects: [defectAt(1)], not_inspected: missed('pin') }]);
    expect(gate(report, report)).toBe('incomplete');
  });

  test('is chosen by the name of the model', () => {
    const [a, b, c] = ['a.stp', 'b.stp', 'c.stp'].map((name) => withModel(baseline, { name }));
    expect([baselineFor(b, [a, b]), baselineFor(c, [a, b]), baselineFor(c, [a])]).toEqual([b, undefined, undefined]);
  });
});

describe('a stored report', () => {
  const report = withDefects(defectAt(1));
  const json = JSON.stringify(report);

  test('is read indented, one a line, and as UTF-16', () => {
    expect(parseReports(JSON.stringify(report, null, 2), 'old.json')).toEqual([report]);
    expect(parseReports(`${json}\r\n${json}\r\n`, 'old.json')).toHaveLength(2);
    expect(parseReports(Buffer.from(`\ufeff${json}`, 'utf16le'), 'old.json')).toEqual([report]);
  });

  test.each([
    ['', 'it is empty'],
    [`${json}\n${json.slice(0, -9)}`, 'report 2 is not JSON'],
    [json.slice(0, -9), 'not JSON'],
    ['{"format":1,"criteria":[]}', 'another kind'],
    [json.replace('"format":1', '"format":2'), 'format 2'],
    [json.replace('[1,0,0]', '[1,0]'), 'results[0].defects[0].position is not a point'],
    [JSON.stringify({ ...report, results: [] }), 'not those of its requirement'],
  ])('is refused with the cause (%#)', (content, cause) => {
    expect(() => parseReports(content, 'old.json')).toThrow(cause);
  });
});
