// Builds all that the package runs into dist/.
import { chmodSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildKernel } from './build-kernel.mjs';
import { bundle } from './bundle.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const ENTRY_POINTS = {
  shapegate: './src/cli/main.ts',
  index: './src/index.ts',
  client: './src/client/index.ts',
  'inspection-thread': './src/inspection/threads/thread-main.ts',
  'job-child': './src/jobs/child/main.ts',
  'job-watchdog': './src/jobs/child/watchdog.ts',
};

rmSync('dist', { recursive: true, force: true });
await Promise.all([buildKernel(), bundle(ENTRY_POINTS)]);
chmodSync('dist/shapegate.js', 0o755);
await import('./build-web.mjs');
