import { Readable } from 'node:stream';
import { expect, it } from 'vitest';
import type { Verdict } from '../../src/client/index.js';
import { statisticsOf } from '../../src/jobs/statistics.js';
import { recordAt } from '../support/records.js';

const completed = (time: string, supplier: string, verdict: Verdict, defects = {}) =>
  recordAt(time, {
    status: 'completed',
    verdict,
    labels: { supplier },
    summary: { errors: 0, warnings: 0, not_inspected: 0, defects },
  });

// 1 March 2026 is a Sunday.
const RECORDS = [
  completed('2026-03-01T23:59:59Z', 'acme', 'fail', { free_edge: 50, short_length_edge: 1 }),
  completed('2026-03-02T00:00:00Z', 'acme', 'warn', { short_length_edge: 2 }),
  completed('2026-03-08T12:00:00Z', 'acme', 'incomplete'),
  completed('2026-03-03T12:00:00Z', 'bolt', 'pass'),
  recordAt('2026-03-03T12:00:00Z', { status: 'failed' }),
  recordAt('2026-03-03T12:00:00Z', { status: 'cancelled' }),
  recordAt('2026-03-03T12:00:00Z'),
];

it('counts warnings as passing, and ranks defects by the inspections that have them', async () => {
  expect(await statisticsOf(Readable.from(RECORDS), {})).toEqual({
    groups: [],
    total: {
      completed: 4,
      failed: 1,
      verdicts: { pass: 1, warn: 1, fail: 1, incomplete: 1 },
      pass_rate: 0.5,
      commonest_defects: [
        { criterion: 'short_length_edge', inspections: 2, defects: 3 },
        { criterion: 'free_edge', inspections: 1, defects: 50 },
      ],
    },
  });
});

it('groups by label and by weeks that start on Monday', async () => {
  const { groups } = await statisticsOf(Readable.from(RECORDS), { group_by: 'supplier', period: 'week' });
  expect(groups.map(({ label, period, pass_rate }) => [label, period, pass_rate])).toEqual([
    [null, '2026-03-02', null],
    ['acme', '2026-02-23', 0],
    ['acme', '2026-03-02', 0.5],
    ['bolt', '2026-03-02', 1],
  ]);
});

it('takes a label that every object inherits for a missing one', async () => {
  const { groups } = await statisticsOf(Readable.from(RECORDS), { group_by: 'constructor', period: 'month' });
  expect(groups).toMatchObject([{ label: null, period: '2026-03-01', completed: 4 }]);
});
