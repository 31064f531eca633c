// No Docker engine is needed: the files are linted, and the Dockerfile's steps are replayed in temporary folders.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { validate } from 'dockerfile-utils';
import { afterAll, expect, it } from 'vitest';
import { parse } from 'yaml';
import { packageFile } from '../src/package-info.js';
import { cleanUp, freePort, startProcess, temporaryFolder } from './support/processes.js';
import { HAS_REDIS, startRedis } from './support/redis.js';
import { httpTo } from './support/service.js';

afterAll(cleanUp);

const read = (name: string) => readFileSync(packageFile(name), 'utf8');
const HAS_COMPOSE = Boolean(process.env.CI) || spawnSync('sh', ['-c', 'command -v docker-compose']).status === 0;

/** What `npm ci` and `npm prune --omit=dev` would leave, as links to the installed packages. */
function linkPackages(folder: string, withDevelopment: boolean) {
  const { packages } = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8'));
  rmSync(join(folder, 'node_modules'), { recursive: true, force: true });
  for (const [path, { dev }] of Object.entries<{ dev?: boolean }>(packages)) {
    if (path.lastIndexOf('node_modules') !== 0 || (dev && !withDevelopment)) continue;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    symlinkSync(packageFile(path), join(folder, path));
  }
}

/** The last stage's working folder, and its other instructions by name. */
function replayDockerfile() {
  const inContext = read('.dockerignore').match(/(?<=^!).+/gm)!;
  const stages = new Map<string, string>();
  const others: Record<string, string> = {};
  let [root, folder] = ['', ''];
  for (const line of read('Dockerfile').split('\n').filter(Boolean)) {
    const [instruction, ...words] = line.split(' ');
    const rest = words.join(' ');
    if (instruction === 'FROM') stages.set(words[2], (root = temporaryFolder()));
    else if (instruction === 'WORKDIR') mkdirSync((folder = join(root, rest)));
    else if (instruction === 'COPY') {
      const stage = words[0].startsWith('--from=') ? words.shift()!.slice('--from='.length) : undefined;
      const target = words.pop()!;
      for (const source of words) {
        if (!stage) expect(inContext).toContain(source.split('/')[0]);
        const to = join(folder, target === './' ? source.split('/').at(-1)! : target);
        cpSync(stage ? join(stages.get(stage)!, source) : packageFile(source), to, { recursive: true });
      }
    } else if (/^RUN npm (ci|prune)/.test(line)) linkPackages(folder, words[1] === 'ci');
    else if (line.startsWith('RUN node'))
      expect(spawnSync(process.execPath, words.slice(1), { cwd: folder }).status).toBe(0);
    else others[instruction] = rest;
  }
  return { folder, others };
}

it('the Dockerfile is well formed', () => {
  expect(validate(read('Dockerfile'))).toEqual([]);
});

it.skipIf(!HAS_COMPOSE)('docker-compose takes the compose file', () => {
  expect(spawnSync('docker-compose', ['config', '-q'], { cwd: packageFile('.') }).status).toBe(0);
});

it.skipIf(!HAS_REDIS)("the image's files run the compose file's services, and pass their health checks", async () => {
  const { folder, others } = replayDockerfile();
  expect(others.USER).toBe('node');
  const { api, worker } = parse(read('docker-compose.yml'), { merge: true }).services;
  const [redis, port] = [await startRedis(), await freePort()];
  const here = { SHAPEGATE_REDIS: redis.url, SHAPEGATE_DATA: temporaryFolder(), SHAPEGATE_PORT: `${port}` };
  const run = ({ environment }: typeof api, [, ...args]: string[]) => {
    const unset = Object.entries<string>(environment).map(([name, value]) => [name, value.replace(/\$\{.*\}/, '')]);
    return startProcess(process.execPath, args, { ...Object.fromEntries(unset), ...here }, folder);
  };
  const entryPoint = JSON.parse(others.ENTRYPOINT);
  const key = (await run(api, [...entryPoint, 'keys', 'create', 'admin', '--admin']).closed).stdout.trim();
  await Promise.all([
    run(api, [...entryPoint, ...api.command]).prints(/shapegate is at/),
    run(worker, [...entryPoint, ...worker.command]).prints(/taking jobs/),
  ]);

  const { inspect, get } = httpTo(`http://127.0.0.1:${port}`, key);
  const { id, verdict } = await inspect();
  expect(verdict).toBe('fail');
  for (const path of ['/', `/v1/inspections/${id}/report?format=html`]) expect((await get(path)).status).toBe(200);

  const checks = [JSON.parse(others.HEALTHCHECK.split('CMD ')[1]), worker.healthcheck.test.slice(1)];
  const health = () => Promise.all(checks.map(async (check) => (await run(worker, check).closed).status));
  expect(await health()).toEqual([0, 0]);
  await redis.kill();
  expect(await health()).toEqual([1, 1]);
});
