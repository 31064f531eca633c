import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { packageFile } from '../../src/package-info.js';

export function plantedModel(name) {
  return readFileSync(packageFile(`test/cases/${name}.stp`), 'latin1');
}

/** A temporary folder with these files, in which the built command runs as a child process. */
export function workspace(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'shapegate-cli-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const env = { ...process.env, FORCE_COLOR: undefined };
  const start = (line) =>
    spawn(process.execPath, [packageFile('dist/shapegate.js'), ...line.split(' ').filter(Boolean)], {
      cwd: folder,
      env,
    });
  const run = async (line) => {
    const child = start(line);
    const ended = new Promise((resolve) => child.on('close', resolve));
    const [out, err, status] = await Promise.all([text(child.stdout), text(child.stderr), ended]);
    return { out, err, status };
  };
  return { folder, start, run, read: (name) => readFileSync(join(folder, name), 'utf8') };
}
