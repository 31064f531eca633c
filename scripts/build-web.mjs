// Builds the page into dist/web/, and the script and style that each HTML report embeds into dist/html-report/.
import { build } from 'esbuild';
import { copyFileSync } from 'node:fs';
import { basename } from 'node:path';

await build({
  entryPoints: [
    { in: 'src/web/main.ts', out: 'web/page' },
    { in: 'src/web/styles/page.css', out: 'web/page' },
    { in: 'src/web/report-main.ts', out: 'html-report/report' },
    { in: 'src/web/styles/report.css', out: 'html-report/report' },
  ],
  outdir: 'dist',
  bundle: true,
  minify: true,
  format: 'iife',
  target: ['chrome111', 'firefox121', 'safari16.5'],
  logLevel: 'warning',
});
for (const file of ['src/web/index.html', 'src/web/icon.svg']) {
  copyFileSync(file, `dist/web/${basename(file)}`);
}
