import { open, readFile } from 'node:fs/promises';
import { InputError } from '../errors.js';
import type { Report } from '../inspection/report.js';
import { applyBaseline, parseReports } from '../report/baseline.js';
import { formatComparison } from '../report/comparison-text.js';
import { compareReports } from '../report/comparison.js';
import { resolveRequirement } from '../requirement/resolve.js';
import { EVERY_DEFECT } from './checker.js';
import { aboutFile, VERDICT_STATUS } from './exit-status.js';
import { checkLocally } from './local-check.js';
import { modelAt } from './model-paths.js';
import type { InspectionOptions } from './options.js';
import { refuseToOverwrite, withOutput } from './output.js';
import { startProgress } from './progress.js';
import { chosenRequirement, withWishes } from './requirement-file.js';

export interface CompareOptions extends InspectionOptions {
  readonly format: 'text' | 'json';
  readonly output?: string;
}

/** An opening brace after any BOM, white space and zero bytes of UTF-16. */
const JSON_START = /^[\s\0\xef\xbb\xbf\xfe\xff]*\{/;

async function startsAsJson(path: string): Promise<boolean> {
  const file = await open(path);
  const { buffer, bytesRead } = await file.read().finally(() => file.close());
  return JSON_START.test(buffer.toString('latin1', 0, bytesRead));
}

/** The report in a file, or nothing if the file is no JSON and so must be a model. */
async function storedReport(path: string): Promise<Report | undefined> {
  try {
    if (!(await startsAsJson(path))) return undefined;
    const reports = parseReports(await readFile(path), path);
    if (reports.length > 1) throw new InputError('usage', `it holds ${reports.length} reports, and compare takes one.`);
    return reports[0];
  } catch (error) {
    throw aboutFile(path, error);
  }
}

export async function runCompare(older: string, newer: string, options: CompareOptions): Promise<number> {
  await refuseToOverwrite(options.output, [older, newer, options.criteria]);
  const [storedOlder, storedNewer] = [await storedReport(older), await storedReport(newer)];
  const isChosen = options.profile !== undefined || options.criteria !== undefined;
  if (isChosen && storedOlder && storedNewer) {
    throw new InputError('usage', 'Two reports are compared as they are. Leave out --profile and --criteria.');
  }

  const inspect = async (path: string): Promise<Report> => {
    const stored = isChosen ? undefined : (storedOlder ?? storedNewer);
    const requirement = stored ? resolveRequirement(stored.requirement) : await chosenRequirement(options);
    const progress = startProgress(path);
    try {
      const wanted = withWishes(requirement, EVERY_DEFECT);
      return (await checkLocally(modelAt(path), () => wanted, options, progress.show)).report;
    } catch (error) {
      throw aboutFile(path, error);
    } finally {
      progress.clear();
    }
  };
  const baseline = storedOlder ?? (await inspect(older));
  const current = storedNewer ?? (await inspect(newer));

  const comparison = compareReports(baseline, current);
  await withOutput(options.output, (output) =>
    output.write([
      options.format === 'json'
        ? `${JSON.stringify(comparison)}\n`
        : formatComparison(comparison, { colour: output.colour }),
    ]),
  );
  return VERDICT_STATUS[applyBaseline(current, baseline).verdict];
}
