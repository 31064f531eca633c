// Where the time goes on a folder of models: by stage, by criterion and by file, with the peak memory.
//   npm run bench -- FOLDER_OR_FILE... [--profile NAME] [--only CRITERION,...]
import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { prepareAssessments } from '../src/inspection/assessment.js';
import { assess } from '../src/inspection/inspect-part.js';
import { WHOLE } from '../src/inspection/part-log.js';
import { openWithTunedRuntime } from '../src/inspection/tune-runtime.js';
import { forgetMeasures } from '../src/measure/cache.js';
import { resolveRequirement } from '../src/requirement/resolve.js';

const ROWS_SHOWN = 25;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { profile: { type: 'string', default: 'exchange' }, only: { type: 'string' } },
});

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

class Ledger {
  private readonly seconds = new Map<string, number>();

  add(name: string, seconds: number): void {
    this.seconds.set(name, (this.seconds.get(name) ?? 0) + seconds);
  }

  print(title: string, note: (name: string) => string = () => ''): void {
    console.log(`\n${title}`);
    for (const [name, seconds] of [...this.seconds].sort((a, b) => b[1] - a[1]).slice(0, ROWS_SHOWN)) {
      console.log(`${seconds.toFixed(2).padStart(8)}  ${name}${note(name)}`);
    }
  }
}

const paths = positionals.flatMap((path) =>
  statSync(path).isDirectory()
    ? readdirSync(path)
        .filter((name) => /\.(stp|step|stpz)$/i.test(name))
        .map((name) => join(path, name))
    : [path],
);
const only = values.only?.split(',');
const assessments = prepareAssessments(resolveRequirement(values.profile), false).filter(
  ({ criterion }) => !only || only.includes(criterion.name),
);
const [stages, criteria, files] = [new Ledger(), new Ledger(), new Ledger()];
const costliest = new Map<string, { file: string; seconds: number }>();
let latest = cpuSeconds();

for (const path of paths) {
  const file = basename(path);
  const inThisFile = new Map<string, number>();
  const lap = (stage: string): number => {
    const seconds = cpuSeconds() - latest;
    latest += seconds;
    stages.add(stage, seconds);
    files.add(file, seconds);
    return seconds;
  };
  const model = await openWithTunedRuntime(path);
  lap('index the file and read its structure');
  for (const handle of model.parts) {
    const part = handle.load();
    lap('build the parts');
    for (const assessment of assessments) {
      assess(part, assessment, new Set(), WHOLE);
      const { name } = assessment.criterion;
      inThisFile.set(name, (inThisFile.get(name) ?? 0) + lap('criteria'));
    }
    forgetMeasures();
  }
  for (const [name, seconds] of inThisFile) {
    criteria.add(name, seconds);
    if (seconds > (costliest.get(name)?.seconds ?? -1)) costliest.set(name, { file, seconds });
  }
}

stages.print('CPU seconds by stage');
criteria.print('By criterion (a shared measure is charged to the first that asks for it)', (name) => {
  const worst = costliest.get(name);
  return worst ? `  (${worst.seconds.toFixed(2)} in ${worst.file})` : '';
});
files.print('Slowest files');
const megabytes = paths.reduce((sum, path) => sum + statSync(path).size, 0) / 1e6;
const peak = process.resourceUsage().maxRSS / 1024;
console.log(
  `\n${paths.length} files, ${megabytes.toFixed(1)} MB, ${cpuSeconds().toFixed(1)} CPU s, peak ${peak.toFixed(0)} MB`,
);
