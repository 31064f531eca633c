// Measures the Part 21 reader on a folder of models: node scripts/run-bench.mjs read FOLDER
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readStepFile } from '../src/step/file.js';

const folder = process.argv[2] ?? 'examples';
const paths = readdirSync(folder).filter((name) => /\.(stp|step)$/i.test(name));
const contents = paths.map((name) => readFileSync(join(folder, name)));
const megabytes = contents.reduce((sum, bytes) => sum + bytes.length, 0) / 1e6;

function stage<T>(name: string, work: () => T): T {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  const seconds = (user + system) / 1e6;
  console.log(`${name.padEnd(24)} ${seconds.toFixed(2)} CPU s  ${(megabytes / seconds).toFixed(0).padStart(4)} MB/s`);
  return result;
}

console.log(`${paths.length} files, ${megabytes.toFixed(1)} MB`);
const files = stage('index', () => contents.map((bytes) => readStepFile(bytes)));
stage('decode every entity', () => files.forEach((file) => file.ids.forEach((id) => file.entity(id, false))));
