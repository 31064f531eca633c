// Loads the built service on loopback, calmly and then with random kills, and prints the figures as Markdown:
//   npx tsx bench/soak.ts [--jobs 1000] [--clients 20] [--kills 20] [--seed 1]
// It exits with 1 if an inspection is lost or doubled. It needs redis-server.
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { Client, type Inspection } from '../src/client/index.js';
import { cleanUp, temporaryFolder, until, type Process } from '../test/support/processes.js';
import { startRedis } from '../test/support/redis.js';
import { EXAMPLE, startServer, startWorker } from '../test/support/service.js';
import { cpuMsOf, megabytesOf, millisecondsOf, percentile, printTable } from './support/service-figures.js';

const number = (usual: number) => ({ type: 'string', default: String(usual) }) as const;
const { values } = parseArgs({
  options: { jobs: number(1000), clients: number(20), kills: number(20), seed: number(1) },
});
const [jobs, clients, kills, seed] = [values.jobs, values.clients, values.kills, values.seed].map(Number);

const PROBE_EVERY_MS = 20;
/** An inspection that has not ended by then counts as lost. */
const GIVE_UP_MS = 180_000;

/** The processes of one service. With Redis each worker is a process; embedded, each is a slot of the server. */
async function startSystem(withRedis: boolean, workerCount: number) {
  const data = temporaryFolder();
  const redis = withRedis ? await startRedis() : undefined;
  const store = redis ? ['--redis', redis.url, '--data', data, '--lease', 3] : [];
  const args = [...store, '--workers', redis ? 0 : workerCount];
  const api = await startServer({ data, args });
  const workers: Process[] = await Promise.all(
    Array.from({ length: redis ? workerCount : 0 }, () => startWorker(store)),
  );
  const system = { client: new Client({ baseUrl: api.url }), api, workers, redis };

  async function killApi(): Promise<void> {
    await system.api.kill();
    system.api = await startServer({ data, args, port: api.port });
  }
  async function killChild(choice: number): Promise<void> {
    const children = (redis ? workers : [system.api]).flatMap((each) => each.children());
    if (children.length > 0) process.kill(children[choice % children.length], 'SIGKILL');
  }
  async function killWorker(choice: number): Promise<void> {
    await workers[choice % workerCount].kill();
    workers[choice % workerCount] = await startWorker(store);
  }
  const killRedis = (): Promise<void> | undefined => redis?.kill().then(redis.restart);
  return Object.assign(system, { killers: redis ? [killApi, killChild, killWorker, killRedis] : [killApi, killChild] });
}

type System = Awaited<ReturnType<typeof startSystem>>;

/** Each client uploads the example, repeating until it is acknowledged, waits for the end, and takes the next. */
function startLoad({ client }: System) {
  const load = { acknowledged: [] as string[], ended: new Map<string, Inspection>(), done: 0 };
  const model = new Blob([EXAMPLE]);
  let next = 0;
  async function runClient(): Promise<void> {
    for (let job = next++; job < jobs; job = next++) {
      const submission = { model, idempotencyKey: `job-${job}`, labels: { job: `${job}` } };
      const { id } = await until('it is accepted', () => client.submit(submission).catch(() => undefined));
      load.acknowledged.push(id);
      const ended = await client.waitUntilEnded(id, { signal: AbortSignal.timeout(GIVE_UP_MS) }).catch(() => undefined);
      if (ended) load.ended.set(id, ended);
      load.done++;
    }
  }
  const reach = (share: number) => until('the load gets on', () => load.done >= share * jobs, 3600);
  return Object.assign(load, { reach, finished: Promise.all(Array.from({ length: clients }, runClient)) });
}

type Load = ReturnType<typeof startLoad>;

/** Lost: acknowledged, but without a report in the end. Doubled: stored twice, or ended twice. */
async function audit({ client }: System, { acknowledged, ended }: Load): Promise<{ lost: number; doubled: number }> {
  await until('it answers', () => client.listInspections({ limit: 1 }).catch(() => undefined));
  const stored: Inspection[] = [];
  for (let cursor: string | null | undefined; cursor !== null;) {
    const page = await client.listInspections({ limit: 500, cursor });
    stored.push(...page.items);
    cursor = page.next_cursor;
  }
  let lost = 0;
  for (const id of acknowledged) {
    const report = await client.getReport(id).catch(() => undefined);
    if (!report || report.verdict !== ended.get(id)?.verdict) lost++;
  }
  const endedTwice = stored.filter(
    ({ id, finished_at }) => ended.has(id) && ended.get(id)?.finished_at !== finished_at,
  );
  const doubled = stored.length - new Set(stored.map(({ labels }) => labels.job)).size + endedTwice.length;
  if (lost + doubled > 0) process.exitCode = 1;
  return { lost, doubled };
}

async function statusLatencies({ client }: System, load: Load): Promise<number[]> {
  const latencies: number[] = [];
  for (; load.done < jobs; await sleep(PROBE_EVERY_MS)) {
    const id = load.acknowledged.at(-1);
    if (id !== undefined) latencies.push(await millisecondsOf(() => client.getInspection(id)));
  }
  return latencies;
}

async function calmRun(system: System): Promise<Record<string, string | number>> {
  const { api, workers, redis } = system;
  const worker = workers[0] ?? api;
  const memory = (): number[] => [api.pid, worker.pid, worker.children()[0]].map((pid) => megabytesOf(pid));
  const cpu = (): number[] => [api.pid, redis?.pid() ?? api.pid].map(cpuMsOf);
  const [start, cpuBefore] = [performance.now(), cpu()];
  const load = startLoad(system);
  const [latencies, halfway] = await Promise.all([
    statusLatencies(system, load),
    load.reach(0.5).then(memory),
    load.finished,
  ]);
  const [seconds, atEnd] = [(performance.now() - start) / 1000, memory()];
  const [apiCpu, redisCpu] = cpu().map((ms, index) => ((ms - cpuBefore[index]) / jobs).toFixed(1));
  const [apiMemory, workerMemory, childMemory] = halfway.map((each, index) => `${each} → ${atEnd[index]}`);
  return {
    'jobs/s': (jobs / seconds).toFixed(1),
    'status p50, ms': percentile(latencies, 0.5).toFixed(1),
    'status p99, ms': percentile(latencies, 0.99).toFixed(1),
    'API CPU, ms/job': apiCpu,
    'Redis CPU, ms/job': redis ? redisCpu : '',
    'API, MB': apiMemory,
    'worker, MB': redis ? workerMemory : '',
    'child, MB': childMemory,
    ...(await audit(system, load)),
  };
}

async function violentRun(system: System): Promise<Record<string, string | number>> {
  const draws = fc.sample(fc.noBias(fc.tuple(fc.nat(950), fc.nat())), { seed, numRuns: kills });
  const plan = draws.map(([permille, choice], n) => ({
    permille,
    choice,
    kill: system.killers[n % system.killers.length],
  }));
  const load = startLoad(system);
  for (const { permille, choice, kill } of plan.sort((a, b) => a.permille - b.permille)) {
    await load.reach(permille / 1000);
    await kill(choice);
  }
  await load.finished;
  const victims = system.redis ? 'API, worker, child, Redis' : 'server, child';
  return { jobs, 'kill -9': `${kills} (${victims})`, ...(await audit(system, load)) };
}

async function runAll(run: typeof calmRun, workerCounts: readonly number[]): Promise<void> {
  const rows = [];
  for (const mode of ['embedded', 'Redis']) {
    for (const workers of workerCounts) {
      console.error(`${run.name}: ${mode}, ${workers}`);
      const figures = await startSystem(mode === 'Redis', workers)
        .then(run)
        .finally(cleanUp);
      rows.push({ mode, workers, ...figures });
    }
  }
  printTable(rows);
}

await runAll(calmRun, [1, 2]);
await runAll(violentRun, [2]);
