import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { InputError } from '../errors.js';
import type { Report } from '../inspection/report.js';
import { REPORT_FORMATS, type FormatName } from '../report/formats.js';
import { openDefects, type GatedResult } from '../report/gated-report.js';
import type { Checker, CheckOptions } from './checker.js';
import { aboutFile, COULD_NOT_RUN, gravestStatus, reportFailure, VERDICT_STATUS } from './exit-status.js';
import { localChecker } from './local-check.js';
import { modelAt, modelsInFolder, type ModelPath } from './model-paths.js';
import { refuseToOverwrite } from './output.js';
import { startProgress } from './progress.js';
import { withReportWriter, type ReportWriter } from './report-writer.js';

type Gate = (report: Report) => Report;

function formatOf({ format, output = '' }: CheckOptions): FormatName {
  return format ?? REPORT_FORMATS.find(({ extension }) => extension === extname(output).toLowerCase())?.name ?? 'text';
}

async function checkerFor(options: CheckOptions): Promise<Checker> {
  if (options.server !== undefined) return (await import('./remote-check.js')).remoteChecker(options.server, options);
  if (options.label) throw new InputError('usage', '--label goes only with --server.');
  return localChecker(options);
}

/** Known defects are the first to go, so that what fails the gate stays in sight. */
function cutTo(most: number, result: GatedResult): GatedResult {
  const known = result.defects.filter(({ baseline }) => baseline === 'known');
  const kept = new Set([...openDefects(result), ...known].slice(0, most));
  return { ...result, defects: result.defects.filter((defect) => kept.has(defect)) };
}

/** Holds each report against its baseline, and only then cuts its lists to `--max-defects`. */
async function gateFor({ baseline: path, maxDefects = 'all' }: CheckOptions, isBatch: boolean): Promise<Gate> {
  if (path === undefined) return (report) => report;
  const { applyBaseline, baselineFor, parseReports } = await import('../report/baseline.js');
  const content = await readFile(path).catch((error: unknown) => {
    throw aboutFile(path, error);
  });
  const baselines = parseReports(content, path);
  return (report) => {
    // A lone model may have been renamed. In a batch, one model's defects must not excuse another's.
    const baseline = !isBatch && baselines.length === 1 ? baselines[0] : baselineFor(report, baselines);
    const gated = baseline ? applyBaseline(report, baseline) : report;
    return maxDefects === 'all'
      ? gated
      : { ...gated, results: gated.results.map((result) => cutTo(maxDefects, result)) };
  };
}

async function checkOne(
  model: ModelPath,
  label: string,
  check: Checker,
  gate: Gate,
  writer: ReportWriter,
): Promise<number> {
  const progress = startProgress(label);
  let checked;
  try {
    const { report, render } = await check(model, progress.show).finally(progress.clear);
    checked = { report: gate(report), render };
  } catch (error) {
    reportFailure(aboutFile(model.path, error));
    return COULD_NOT_RUN;
  }
  await writer.add(model, checked);
  return VERDICT_STATUS[checked.report.verdict];
}

/** Checks the models one after another, and returns the exit status. One that is unreadable does not stop the rest. */
export async function runCheck(paths: readonly string[], given: CheckOptions): Promise<number> {
  const options = { ...given, format: formatOf(given) };
  const folders = await Promise.all(paths.map(modelsInFolder));
  const models = paths.flatMap((path, index) => folders[index] ?? [modelAt(path)]);
  const isBatch = paths.length > 1 || folders[0] !== undefined;
  await refuseToOverwrite(options.output, [options.criteria, ...models.map(({ path }) => path)]);
  const check = await checkerFor(options);
  const gate = await gateFor(options, isBatch);

  return withReportWriter({ format: options.format, output: options.output, models, isBatch }, async (writer) => {
    const statuses = [];
    for (const [index, model] of models.entries()) {
      const label = isBatch ? `${model.name} (${index + 1} of ${models.length})` : model.name;
      statuses.push(await checkOne(model, label, check, gate, writer));
    }
    return gravestStatus(statuses);
  });
}
