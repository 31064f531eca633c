import { describe, expect, test } from 'vitest';
import { findCriterion } from '../../src/criteria/catalogue.js';
import { applyBaseline } from '../../src/report/baseline.js';
import { formatCsv } from '../../src/report/csv.js';
import { formatJunit } from '../../src/report/junit.js';
import { formatText } from '../../src/report/text.js';
import { defectAt, reportOf } from '../support/reports.js';

const missed = [{ elements: [977], part: 'pin', reason: 'its curve #975 is missing from the file' }];
const mixed = reportOf([
  { severity: 'warning', defects: [defectAt(2, 0.015)], settings: { threshold: 0.02 } },
  { defects: [defectAt(-10.5)], defect_count: 1200 },
  { criterion: 'open_edge_loop', not_inspected: missed },
  { criterion: 'free_edge', not_inspected: missed },
  { criterion: 'small_area_face' },
]);
const inPart = (part: string) => reportOf([{ defects: [defectAt(1, 0.004, { part })] }]);

describe('text', () => {
  const text = formatText(mixed);

  test('writes what rounding leaves of 0 as 0, but never a threshold', () => {
    const tiny = formatText(reportOf([{ defects: [defectAt(1, 8.9e-16)], settings: { threshold: 1e-13 } }]));
    expect(tiny).toContain('worst 0 mm, threshold ≤ 1e-13 mm');
  });

  test('gives the place and the remedy, errors first and the verdict last', () => {
    expect(text).toContain(
      'short_length_edge (G-ED-TI): 1,200 defects in 45 inspected, worst 0.004 mm, threshold ≤ 0.01 mm',
    );
    expect(text).toContain('- 0.004 mm: edge #812 in "bracket" at (-10.5, 0, 0)\n      and 1,199 more');
    expect(text.replace(/\s+/g, ' ')).toContain(`To mend: ${findCriterion('short_length_edge')?.remedy}`);
    expect(text.indexOf('\nerror ')).toBeLessThan(text.indexOf('\nwarning '));
    expect(text).toMatch(/\nFAIL bracket.stp: 1,200 errors, 1 warning, .*1 of 5 criteria passed\n$/);
  });

  test('does not count a criterion as passed that had nothing to inspect', () => {
    const report = reportOf([{}, { criterion: 'free_edge', inspected: 0 }]);
    expect(formatText(report)).toContain('1 of 2 criteria passed, 1 had nothing to inspect\n');
  });

  test('tells once of an element that stopped several criteria', () => {
    expect(text.match(/#975/g)).toHaveLength(1);
    expect(text).toContain('for open_edge_loop, free_edge');
  });

  test('has escape codes only when colour is asked for, whatever a part is named', () => {
    const report = inPart('a\x1b[2J\nPASS\u202e');
    expect(formatText(report)).toContain('"a\\u001b[2J\\u000aPASS\\u202e"');
    expect(formatText(report)).not.toContain('\x1b');
    expect(formatText(report, { colour: true })).toContain('\x1b[1;31mFAIL');
  });

  test('leaves out what the baseline knows', () => {
    const gated = applyBaseline(
      reportOf([{ defects: [defectAt(1), defectAt(2)] }]),
      reportOf([{ defects: [defectAt(1)] }]),
    );
    expect(formatText(gated)).toContain('new: 0.004 mm: edge #812 in "bracket" at (2, 0, 0)');
    expect(formatText(gated)).not.toContain('(1, 0, 0)');
  });
});

describe('JUnit', () => {
  test('has a failure for errors, an error for what was not inspected, and neither for warnings', () => {
    const xml = formatJunit([mixed, reportOf([{}])]);
    expect(xml).toContain('<testsuites name="shapegate" tests="6" failures="1" errors="2">');
    expect(xml).toMatch(/name="short_length_edge">\s*<system-out>warning: 1 defect/);
    expect(xml).toMatch(/name="short_length_edge \(2\)">\s*<failure message="1,200 defects/);
  });

  test('is red for an incomplete model, and green for known defects', () => {
    const notices = [{ message: 'pin.stp was not supplied', incomplete: true as const }];
    expect(formatJunit([reportOf([{}], { notices })])).toContain('failures="0" errors="1"');
    expect(formatJunit([applyBaseline(inPart('a'), inPart('a'))])).toContain('failures="0" errors="0"');
  });

  test('escapes markup, and characters that XML cannot hold', () => {
    expect(formatJunit([inPart('<b>&\0\ud800')])).toContain('&lt;b&gt;&amp;\\u0000\\ud800');
  });
});

describe('CSV', () => {
  test('has a row for each finding, with numbers as numbers', () => {
    const rows = formatCsv([mixed]).split('\r\n');
    expect(rows[0]).toMatch(/^\ufeffmodel,verdict,criterion,/);
    expect(rows[2]).toBe(
      'bracket.stp,fail,short_length_edge,G-ED-TI,error,defect,bracket,,edge,#812,0.004,mm,,≤ 0.01 mm,-10.5,0,0,,',
    );
    const findings = rows.slice(1, -1).map((row) => row.split(',')[5]);
    expect(findings).toEqual(['defect', 'defect', 'not listed', 'not inspected', 'not inspected', 'pass']);
  });

  test.each([
    ['=1+1', "'=1+1"],
    [' @SUM(A1)', "' @SUM(A1)"],
    ['00123', "'00123"],
    ['12E5', "'12E5"],
    ['12-05', "'12-05"],
    ['MAR-1', "'MAR-1"],
    ['pin 1', 'pin 1'],
    ['3" bolt, long', '"3"" bolt, long"'],
    ['Träger', 'Träger'],
  ])('keeps the part name %s text', (part, cell) => {
    expect(formatCsv([inPart(part)])).toContain(`,defect,${cell},,edge,`);
  });
});
