import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { findCriterion } from '../criteria/catalogue.js';
import { packageFile } from '../package-info.js';
import type { GatedReport } from './gated-report.js';
import { headMarkup, recordMarkup } from './html-record.js';
import { escapeMarkup } from './markup.js';
import { printable } from './terminal.js';

/** One file that holds the record, the model and the 3D view, and asks nothing of the network. */
export function formatHtml(report: GatedReport, glb: Uint8Array, date: Date = new Date()): string {
  const [script, style] = ['js', 'css'].map((extension) =>
    readFileSync(packageFile(`dist/html-report/report.${extension}`), 'utf8'),
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(printable(report.model.name))} · shapegate report</title>
<style>${style}</style>
</head>
<body>
${headMarkup(report)}
${recordMarkup(report, date)}
${jsonBlock('report-data', report)}
${jsonBlock('criteria-data', criteriaOf(report))}
<script type="text/plain" id="mesh-data">${gzipSync(glb).toString('base64')}</script>
<script>${script}</script>
</body>
</html>
`;
}

function hashOf(source: string): string {
  return `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
}

/** With no `<` left in it, no name can end the element. */
function jsonBlock(id: string, data: unknown): string {
  return `<script type="application/json" id="${id}">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>`;
}

/** The entries of the viewer's catalogue. */
function criteriaOf({ results }: GatedReport): [string, object][] {
  return results.map(({ criterion }) => {
    const { summary, remedy, clause, threshold, threshold2 } = findCriterion(criterion) ?? {};
    return [criterion, { summary, remedy, clause, threshold, threshold_2: threshold2 }];
  });
}
