// Runs bench/NAME.ts bundled as the product is, so that it measures the code that ships.
import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';

const [name] = process.argv.splice(2, 1);
const bundle = new URL(`../dist/bench-${name}.js`, import.meta.url);
await build({
  entryPoints: [fileURLToPath(new URL(`../bench/${name}.ts`, import.meta.url))],
  outfile: fileURLToPath(bundle),
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
  logLevel: 'warning',
});
await import(bundle.href);
