import { mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../errors.js';
import type { Report, Verdict } from '../inspection/report.js';
import { formatCsv } from '../report/csv.js';
import { needsModel, type FormatName, type ModelFormat } from '../report/formats.js';
import { jsonPieces } from '../report/json.js';
import { formatJunit } from '../report/junit.js';
import { formatText } from '../report/text.js';
import { counted } from '../wording/numbers.js';
import type { Checked } from './checker.js';
import { aboutFile } from './exit-status.js';
import type { ModelPath } from './model-paths.js';
import { withOutput, type Output } from './output.js';

export interface ReportPlan {
  readonly format: FormatName;
  readonly output: string | undefined;
  readonly models: readonly ModelPath[];
  /** Several models or a folder. The layout follows the command, not the number of files that it finds. */
  readonly isBatch: boolean;
}

export interface ReportWriter {
  add(model: ModelPath, checked: Checked): Promise<void>;
  finish?(): Promise<void>;
}

const VERDICTS: readonly Verdict[] = ['pass', 'warn', 'fail', 'incomplete'];

function textWriter(output: Output, { models, isBatch }: ReportPlan): ReportWriter {
  const verdicts: Verdict[] = [];
  return {
    async add(_model, { report }) {
      verdicts.push(report.verdict);
      await output.write([formatText(report, { colour: output.colour }), isBatch ? '\n' : '']);
    },
    async finish() {
      if (!isBatch) return;
      const tally = VERDICTS.map((verdict) => [verdicts.filter((each) => each === verdict).length, verdict] as const);
      const shown = [...tally, [models.length - verdicts.length, 'not read'] as const].filter(([count]) => count > 0);
      await output.write([`${counted(models.length, 'model')}: ${shown.map((each) => each.join(' ')).join(', ')}\n`]);
    },
  };
}

function tableWriter(output: Output, formatAll: (reports: readonly Report[]) => string): ReportWriter {
  const reports: Report[] = [];
  return {
    add(_model, { report }) {
      reports.push(report);
      return Promise.resolve();
    },
    async finish() {
      if (reports.length > 0) await output.write([formatAll(reports)]);
    },
  };
}

function streamWriter(output: Output, plan: ReportPlan): ReportWriter {
  const { format, isBatch } = plan;
  if (needsModel(format)) return { add: (_model, { report, render }) => output.write(render(format, report)) };
  if (format === 'text') return textWriter(output, plan);
  if (format !== 'json') return tableWriter(output, format === 'csv' ? formatCsv : formatJunit);
  return { add: (_model, { report }) => output.write(jsonPieces(report, isBatch ? 'one-line' : 'indented')) };
}

/** The model's whole name stays in front, so that a report never lands on a model or on another's report. */
function fileNameOf(model: ModelPath, format: ModelFormat): string {
  return format === 'html' ? `${model.name}.html` : `${model.name}.${format}.stp`;
}

function folderWriter(format: ModelFormat, { output: folder, models }: ReportPlan): ReportWriter {
  if (folder === undefined) {
    throw new InputError('usage', `--format ${format} makes a file for each model. Name a folder with --output.`);
  }
  const names = new Set<string>();
  for (const { name } of models) {
    if (names.has(name)) throw new InputError('usage', `Two models are named ${name}, and their reports would be too.`);
    names.add(name);
  }
  return {
    async add(model, { report, render }) {
      const path = join(folder, fileNameOf(model, format));
      await mkdir(dirname(path), { recursive: true }).catch((error: unknown) => {
        throw aboutFile(`cannot make the folder ${dirname(path)}`, error);
      });
      await withOutput(path, (output) => output.write(render(format, report)));
    },
  };
}

/** Runs `use` with a writer that lays out the reports as the format and the number of models ask. */
export function withReportWriter<Result>(
  plan: ReportPlan,
  use: (writer: ReportWriter) => Promise<Result>,
): Promise<Result> {
  if (plan.isBatch && needsModel(plan.format)) return use(folderWriter(plan.format, plan));
  return withOutput(plan.output, async (output) => {
    const writer = streamWriter(output, plan);
    const result = await use(writer);
    await writer.finish?.();
    return result;
  });
}
