import type { Statistics, StatisticsGroup, StatisticsQuery, Tally } from '../client/types.js';
import type { InspectionRecord } from './records/record.js';

const COMMONEST = 10;

type Grouping = Pick<StatisticsQuery, 'group_by' | 'period'>;
type DefectCount = Tally['commonest_defects'][number];

const byText = (a: string | null, b: string | null): number => (a ?? '').localeCompare(b ?? '');

class Counter {
  #failed = 0;
  readonly #verdicts = { pass: 0, warn: 0, fail: 0, incomplete: 0 };
  readonly #defects = new Map<string, DefectCount>();

  add({ verdict, summary }: InspectionRecord): void {
    if (verdict === null) this.#failed++;
    else this.#verdicts[verdict]++;
    for (const [criterion, defects] of Object.entries(summary?.defects ?? {})) {
      const count = this.#defects.get(criterion) ?? { criterion, inspections: 0, defects: 0 };
      count.inspections++;
      count.defects += defects;
      this.#defects.set(criterion, count);
    }
  }

  tally(): Tally {
    const { pass, warn, fail, incomplete } = this.#verdicts;
    const completed = pass + warn + fail + incomplete;
    const ranked = [...this.#defects.values()].sort(
      (a, b) => b.inspections - a.inspections || b.defects - a.defects || byText(a.criterion, b.criterion),
    );
    return {
      completed,
      failed: this.#failed,
      verdicts: this.#verdicts,
      pass_rate: completed === 0 ? null : (pass + warn) / completed,
      commonest_defects: ranked.slice(0, COMMONEST),
    };
  }
}

function firstDayOf(period: Grouping['period'], time: string): string | null {
  if (period === undefined) return null;
  const date = new Date(time);
  const daysSinceMonday = (date.getUTCDay() + 6) % 7;
  if (period === 'week') date.setUTCDate(date.getUTCDate() - daysSinceMonday);
  if (period === 'month') date.setUTCDate(1);
  return date.toISOString().slice(0, 'YYYY-MM-DD'.length);
}

export async function statisticsOf(records: AsyncIterable<InspectionRecord>, grouping: Grouping): Promise<Statistics> {
  const { group_by: labelName } = grouping;
  const total = new Counter();
  const groups = new Map<string, Pick<StatisticsGroup, 'label' | 'period'> & { counter: Counter }>();
  for await (const record of records) {
    if (record.status !== 'completed' && record.status !== 'failed') continue;
    total.add(record);
    if (labelName === undefined && grouping.period === undefined) continue;
    const label = labelName !== undefined && Object.hasOwn(record.labels, labelName) ? record.labels[labelName] : null;
    const period = firstDayOf(grouping.period, record.created_at);
    const key = JSON.stringify([label, period]);
    const group = groups.get(key) ?? { label, period, counter: new Counter() };
    groups.set(key, group);
    group.counter.add(record);
  }
  const sorted = [...groups.values()].sort((a, b) => byText(a.label, b.label) || byText(a.period, b.period));
  return { total: total.tally(), groups: sorted.map(({ counter, ...group }) => ({ ...group, ...counter.tally() })) };
}
