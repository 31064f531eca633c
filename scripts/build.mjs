// Bundles the sources into dist/. A few large files start several times faster than hundreds of modules.
import { build } from 'esbuild';
import { chmodSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const ENTRY_POINTS = {
  shapegate: 'src/cli/main.ts',
  index: 'src/index.ts',
  client: 'src/client/index.ts',
  'inspection-thread': 'src/inspection/threads/thread-main.ts',
  'job-child': 'src/jobs/child/main.ts',
  'job-watchdog': 'src/jobs/child/watchdog.ts',
};

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: ENTRY_POINTS,
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  packages: 'external',
  logLevel: 'warning',
});
chmodSync('dist/shapegate.js', 0o755);
await import('./build-web.mjs');
