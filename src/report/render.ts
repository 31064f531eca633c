import type { Outcome } from '../inspection/outcome.js';
import type { Report } from '../inspection/report.js';
import type { Model } from '../model/model.js';
import { formatCsv } from './csv.js';
import type { ModelFormat, ReportOnlyFormat } from './formats.js';
import { formatJunit } from './junit.js';
import { formatText } from './text.js';

const RENDERERS: Readonly<Record<ReportOnlyFormat, (report: Report) => string>> = {
  text: (report) => formatText(report),
  json: (report) => `${JSON.stringify(report)}\n`,
  junit: (report) => formatJunit([report]),
  csv: (report) => formatCsv([report]),
};

export function renderReport(format: ReportOnlyFormat, report: Report): string {
  return RENDERERS[format](report);
}

/** The formats that hold the model too. The Part 59 ones need an outcome that was inspected `byRepresentation`. */
export async function* renderWithModel(format: ModelFormat, model: Model, outcome: Outcome): AsyncIterable<Uint8Array> {
  if (format === 'html') {
    const [{ formatHtml }, { modelToGlb }] = await Promise.all([import('./html.js'), import('./gltf.js')]);
    yield Buffer.from(formatHtml(outcome.report, modelToGlb(model)));
    return;
  }
  const { formatPart59Results } = await import('./part59/results.js');
  yield* formatPart59Results(format, model, outcome);
}
