import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const cleanUps: (() => unknown)[] = [];

export function onCleanUp(action: () => unknown) {
  cleanUps.push(action);
}

/** Ends every process and server, and removes every folder, that these helpers have made so far. */
export async function cleanUp() {
  for (const action of cleanUps.splice(0).reverse()) await action();
}

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'shapegate-'));
  onCleanUp(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export function filesIn(folder: string) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .sort();
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** The first truthy value of `probe`. The limit is generous, since it only decides how soon a failure shows. */
export async function until<Value>(what: string, probe: () => Value | Promise<Value>, seconds = 60) {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline; await sleep(40)) {
    const value = await probe();
    if (value) return value;
  }
  throw new Error(`Waited in vain until ${what}.`);
}

export function isAlive(pid: number) {
  const state = spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).stdout.trim();
  return state !== '' && !state.startsWith('Z');
}

export function startProcess(
  command: string,
  args: readonly (string | number)[],
  env: Record<string, string> = {},
  cwd?: string,
) {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('SHAPEGATE_'));
  const child = spawn(command, args.map(String), { cwd, env: { ...Object.fromEntries(inherited), ...env } });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const closed = once(child, 'close').then(([status]) => ({ status: status as number | null, ...output }));
  const kill = (signal: NodeJS.Signals = 'SIGKILL') => (child.kill(signal), closed);
  onCleanUp(kill);
  return {
    pid: child.pid!,
    output,
    closed,
    kill,
    /** Waits for a line of its output, and fails with all of that if it ends first. */
    prints: (pattern: RegExp) =>
      until(`${command} prints ${pattern}`, () => {
        const match = pattern.exec(output.stdout + output.stderr);
        if (!match && child.exitCode !== null) throw new Error(`${command} ended: ${output.stdout}${output.stderr}`);
        return match;
      }),
    /** Its own children: for a server or a worker, the processes that carry out its jobs. */
    children: () =>
      spawnSync('pgrep', ['-P', String(child.pid)], { encoding: 'utf8' })
        .stdout.split('\n')
        .filter(Boolean)
        .map(Number),
  };
}

export type Process = ReturnType<typeof startProcess>;
