// Packs the package, installs it in an empty folder, and uses it there as a user would: command, service and library.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const START_ATTEMPTS = 150;
const PAUSE_MS = 200;

const folder = mkdtempSync(join(tmpdir(), 'shapegate-package-'));
const command = join(folder, 'node_modules/.bin/shapegate');
const model = join(folder, 'node_modules/shapegate/examples/bracket-rev-b.stp');
const run = (file, args, cwd = folder) => execFileSync(file, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

const PROGRAM = `
import { inspect, type Report } from 'shapegate';
import * as client from 'shapegate/client';

const report: Report = await inspect(${JSON.stringify(model)}, { extends: 'exchange' });
console.log(report.verdict, Object.keys(client).length > 0);
`;

function checkLibrary() {
  writeFileSync(join(folder, 'program.ts'), PROGRAM);
  const types = ['--typeRoots', join(ROOT, 'node_modules/@types'), '--types', 'node'];
  run(join(ROOT, 'node_modules/.bin/tsc'), [
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    ...types,
    'program.ts',
  ]);
  assert.equal(run(process.execPath, ['program.js']), 'pass true\n');
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function checkService() {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const server = spawn(command, ['serve', '--port', String(port)], { cwd: folder, stdio: 'ignore' });
  const exited = once(server, 'exit');
  try {
    const isReady = () =>
      fetch(`${url}/readyz`).then(
        ({ ok }) => ok,
        () => false,
      );
    for (let attempt = 0; attempt < START_ATTEMPTS && !(await isReady()); attempt++) await sleep(PAUSE_MS);
    const script = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text())[1];
    assert.equal((await fetch(new URL(script, url))).status, 200);
    const body = new FormData();
    body.set('model', new Blob([readFileSync(model)]), 'bracket.stp');
    const inspection = await (await fetch(`${url}/v1/inspections?wait=60`, { method: 'POST', body })).json();
    assert.equal(inspection.verdict, 'pass');
  } finally {
    server.kill();
    await exited;
  }
}

try {
  // A git URL or a path may be given, to try that way of installing instead.
  if (!process.argv[2]) run('npm', ['pack', '--pack-destination', folder], ROOT);
  const source = process.argv[2] ?? `./${readdirSync(folder)[0]}`;
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  run('npm', ['install', '--no-audit', '--no-fund', source]);
  assert.equal(JSON.parse(run(command, ['check', model, '--format', 'json'])).verdict, 'pass');
  checkLibrary();
  await checkService();
  console.log('The installed package works: command, library with its types, and service with its page.');
} finally {
  rmSync(folder, { recursive: true, force: true });
}
