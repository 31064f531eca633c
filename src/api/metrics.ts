import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { INDEX } from '../jobs/records/indexes.js';
import type { InspectionRecord } from '../jobs/records/record.js';
import type { RecordStore } from '../jobs/records/record-store.js';
import { Unavailable } from '../jobs/store-errors.js';

const JOB_SECONDS = [0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 120, 300, 600, 1800];
const REQUEST_SECONDS = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5, 30];

const secondsBetween = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / 1000;

/** An API process hears of every inspection's end, so its metrics cover all the workers. */
export class Metrics {
  readonly #registry = new Registry();
  readonly contentType: string = this.#registry.contentType;

  readonly #up = this.#gauge('store_up', 'Whether the record store answers.');
  readonly #depth = this.#gauge('queue_depth', 'Inspections that wait for a worker.');
  readonly #age = this.#gauge('queue_age_seconds', 'How long the oldest of them has waited.');
  readonly #running = this.#gauge('running', 'Inspections that a worker has in hand.');
  readonly #stored = this.#gauge('stored', 'Inspections in the record store.');
  readonly #webhooks = this.#gauge('webhooks_pending', 'Webhooks that are not yet delivered.');
  readonly #verdicts = this.#counter('verdicts_total', 'Completed inspections.', 'verdict');
  readonly #failures = this.#counter('failures_total', 'Models that could not be inspected.', 'code');
  readonly #waits = this.#histogram('wait_seconds', 'From upload to the start of the work.', JOB_SECONDS);
  readonly #durations = this.#histogram('inspection_seconds', 'From the start of the work to its end.', JOB_SECONDS);
  readonly #requests = this.#histogram('request_seconds', 'HTTP requests.', REQUEST_SECONDS, [
    'method',
    'route',
    'status',
  ]);

  constructor(private readonly records: RecordStore) {
    collectDefaultMetrics({ register: this.#registry });
    for (const verdict of ['pass', 'warn', 'fail', 'incomplete']) this.#verdicts.inc({ verdict }, 0);
  }

  #gauge(name: string, help: string): Gauge {
    return new Gauge({ name: `shapegate_${name}`, help, registers: [this.#registry] });
  }

  #counter(name: string, help: string, label: string): Counter {
    return new Counter({ name: `shapegate_${name}`, help, labelNames: [label], registers: [this.#registry] });
  }

  #histogram(name: string, help: string, buckets: number[], labelNames: string[] = []): Histogram {
    return new Histogram({ name: `shapegate_${name}`, help, buckets, labelNames, registers: [this.#registry] });
  }

  countEnd({ status, verdict, error, created_at, started_at, finished_at }: InspectionRecord): void {
    if (verdict !== null) this.#verdicts.inc({ verdict });
    if (error) this.#failures.inc({ code: error.code });
    if (status === 'cancelled' || started_at === null || finished_at === null) return;
    this.#waits.observe(secondsBetween(created_at, started_at));
    this.#durations.observe(secondsBetween(started_at, finished_at));
  }

  countRequest(method: string, route: string, status: number, milliseconds: number): void {
    this.#requests.observe({ method, route, status }, milliseconds / 1000);
  }

  async #readGauges(): Promise<void> {
    const { records } = this;
    const oldest = (await records.page(INDEX.status('queued'), { limit: 1, oldestFirst: true })).at(0);
    this.#age.set(oldest ? secondsBetween(oldest.created_at, new Date().toISOString()) : 0);
    this.#depth.set(await records.count(INDEX.status('queued')));
    this.#running.set(await records.count(INDEX.status('running')));
    this.#stored.set(await records.count(INDEX.all));
    this.#webhooks.set(await records.count(INDEX.webhookLeft));
  }

  async text(): Promise<string> {
    try {
      await this.#readGauges();
      this.#up.set(1);
    } catch (error) {
      if (!(error instanceof Unavailable)) throw error;
      this.#up.set(0);
    }
    return this.#registry.metrics();
  }
}
