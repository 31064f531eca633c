import type { CriterionResult, Defect, Report } from '../../src/inspection/report.js';

type Entry = Partial<CriterionResult> & { settings?: object };

/** A short edge at x on the x axis. */
export function defectAt(x: number, value = 0.004, more: Partial<Defect> = {}): Defect {
  return { elements: [812], part: 'bracket', kind: 'edge', value, position: [x, 0, 0], extremes: [], ...more };
}

/** A report with the given results; by default each is of `short_length_edge` at 0.01 mm, as an error. */
export function reportOf(entries: Entry[], more: Partial<Report> = {}): Report {
  const results = entries.map(({ settings: _settings, ...entry }): CriterionResult => {
    const { defects = [], not_inspected = [] } = entry;
    const defect_count = entry.defect_count ?? defects.length;
    const status = defect_count > 0 ? 'fail' : not_inspected.length > 0 ? 'incomplete' : 'pass';
    const common = {
      criterion: 'short_length_edge',
      codes: ['G-ED-TI'],
      severity: 'error',
      unit: 'mm',
      inspected: 45,
    } as const;
    return { ...common, status, defect_count, worst: defects[0]?.value, defects, not_inspected, ...entry };
  });
  const has = (severity: string, status: string) =>
    results.some((each) => each.severity === severity && each.status === status);
  const criteria = results.map(({ criterion, severity }, index) => ({
    criterion,
    severity,
    threshold: 0.01,
    ...entries[index].settings,
  }));
  return {
    format: 1,
    verdict: has('error', 'fail')
      ? 'fail'
      : has('error', 'incomplete')
        ? 'incomplete'
        : has('warning', 'fail')
          ? 'warn'
          : 'pass',
    software: { name: 'shapegate', version: '0.1.0' },
    model: {
      name: 'bracket.stp',
      sha256: 'ab'.repeat(32),
      bytes: 48211,
      schema: 'AUTOMOTIVE_DESIGN',
      exporter: 'a CAD system',
      counts: { parts: 2, solids: 2, shells: 2, faces: 18, edges: 45, vertices: 30 },
    },
    requirement: {
      format: 1,
      name: 'dies',
      report: { detail: 'detailed', max_defects: 1000, order: 'extremity' },
      criteria,
    },
    results,
    notices: [],
    timing: { read_ms: 12, inspect_ms: 31 },
    ...more,
  };
}
