import { createWriteStream } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import type { Progress, Summary } from '../../client/types.js';
import { inspectModel } from '../../inspection/inspect-model.js';
import type { Report } from '../../inspection/report.js';
import { openWithTunedRuntime } from '../../inspection/tune-runtime.js';
import type { Model } from '../../model/model.js';
import { isPart59, needsModel } from '../../report/formats.js';
import { modelToGlb } from '../../report/gltf.js';
import { jsonPieces } from '../../report/json.js';
import { renderReport, renderWithModel } from '../../report/render.js';
import { declaredRequirement } from '../../requirement/declaration.js';
import { resolveRequirement } from '../../requirement/resolve.js';
import type { Output } from '../records/record.js';
import type { TaskResult } from '../records/tasks.js';
import type { Order } from './messages.js';

/** About how much of a job's time goes into reading the file. */
const READING_SHARE = 0.1;

function open({ modelPath, modelName, limits }: Order): Promise<Model> {
  return openWithTunedRuntime(modelPath, { name: modelName, limits });
}

async function readInput({ inputPath }: Order): Promise<unknown> {
  return inputPath === undefined ? undefined : JSON.parse(await readFile(inputPath, 'utf8'));
}

function summaryOf({ results }: Report): Summary {
  const summary: Summary = { errors: 0, warnings: 0, not_inspected: 0, defects: {} };
  for (const { criterion, severity, defect_count: count, not_inspected } of results) {
    summary[severity === 'error' ? 'errors' : 'warnings'] += count;
    summary.not_inspected += not_inspected.length;
    // Where a criterion stands twice, the stricter entry's defects include the other's.
    if (count > 0) summary.defects[criterion] = Math.max(count, summary.defects[criterion] ?? 0);
  }
  return summary;
}

async function inspect(order: Order, onProgress: (progress: Progress) => void): Promise<TaskResult> {
  const model = await open(order);
  const resolved = resolveRequirement((await readInput(order)) ?? declaredRequirement(model));
  const wishes = order.maxDefects === null ? {} : ({ detail: 'detailed', max_defects: order.maxDefects } as const);
  const requirement = { ...resolved, report: { ...resolved.report, ...wishes } };
  const tell = (done: number): void =>
    onProgress({ stage: 'inspecting', fraction: READING_SHARE + (1 - READING_SHARE) * Math.min(1, done) });
  tell(0);
  const { report } = await inspectModel(model, requirement, { threads: order.threads, onProgress: tell });
  await pipeline(jsonPieces(report, 'one-line'), createWriteStream(order.outputPath));
  const { verdict } = report;
  return { findings: { verdict, summary: summaryOf(report), requirement_name: requirement.name ?? null } };
}

async function makeOutput(output: Output, order: Order): Promise<TaskResult> {
  if (output === 'mesh') {
    await writeFile(order.outputPath, modelToGlb(await open(order)));
    return { zipped: false };
  }
  const report = (await readInput(order)) as Report;
  if (!needsModel(output)) {
    await writeFile(order.outputPath, renderReport(output, report));
    return { zipped: false };
  }
  const model = await open(order);
  const outcome = isPart59(output)
    ? await inspectModel(model, report.requirement, { byRepresentation: true, threads: order.threads })
    : { report, representations: [] };
  await writeFile(order.outputPath, renderWithModel(output, model, outcome));
  return { zipped: isPart59(output) && model.files.length > 1 };
}

export function carryOut(order: Order, onProgress: (progress: Progress) => void): Promise<TaskResult> {
  return order.task === 'inspection' ? inspect(order, onProgress) : makeOutput(order.task, order);
}
