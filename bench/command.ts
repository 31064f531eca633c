// What the built command costs on a small model beside a bare Node, and what threads gain on 20 MB of its copies:
//   npx tsx bench/command.ts [MODEL] [PROFILE]
import { spawnSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { cleanUp, temporaryFolder } from '../test/support/processes.js';
import { largeModel } from './support/large-model.js';

const [model = 'examples/bracket.stp', profile = 'exchange'] = process.argv.slice(2);
const LARGE_MEGABYTES = 20;

interface Runs {
  readonly milliseconds: number;
  readonly output: string;
}

/** The commands take turns, so that a busy moment of the machine falls on all alike. Each gets its median. */
function race(rounds: number, ...commands: string[][]): Runs[] {
  const runs = commands.map((): Runs[] => []);
  for (let round = 0; round < rounds; round++) {
    commands.forEach((args, index) => {
      const start = performance.now();
      const { stdout } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: Infinity });
      runs[index].push({ milliseconds: Math.round(performance.now() - start), output: stdout });
    });
  }
  return runs.map((each) => each.sort((a, b) => a.milliseconds - b.milliseconds)[rounds >> 1]);
}

const check = (path: string): string[] => [
  'dist/shapegate.js',
  'check',
  path,
  '--profile',
  profile,
  '--format',
  'json',
];
const resultsOf = ({ output }: Runs): string => JSON.stringify((JSON.parse(output) as { results: unknown }).results);

try {
  const [bare, small] = race(15, ['-e', '0'], check(model));
  const kilobytes = Math.round(statSync(model).size / 1e3);
  console.log(`${kilobytes} kB: ${small.milliseconds} ms, and ${bare.milliseconds} ms for node -e 0`);

  const path = join(temporaryFolder(), 'large.stp');
  await writeFile(path, largeModel(readFileSync(model, 'latin1'), LARGE_MEGABYTES), 'latin1');
  const [one, all] = race(3, [...check(path), '--threads', '1'], check(path));
  const gain = (one.milliseconds / all.milliseconds).toFixed(2);
  console.log(
    `${LARGE_MEGABYTES} MB: ${one.milliseconds} ms on one thread, ${all.milliseconds} ms on ${availableParallelism()} cores: ${gain} times`,
  );
  if (resultsOf(one) !== resultsOf(all)) throw new Error('The threads changed the report.');
} finally {
  await cleanUp();
}
