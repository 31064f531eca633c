// Runs bench/NAME.ts bundled as the product is, so that it measures the code that ships.
import { fileURLToPath } from 'node:url';
import { buildKernel } from './build-kernel.mjs';
import { bundle } from './bundle.mjs';

const [name] = process.argv.splice(2, 1);
await buildKernel();
await bundle({ [`bench-${name}`]: fileURLToPath(new URL(`../bench/${name}.ts`, import.meta.url)) });
await import(`../dist/bench-${name}.js`);
