import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

/**
 * V8 takes a binding as constant only within one file, so the inspection's code is kept together. Meshing stays out, as it
 * brings libraries that a check has no need to load.
 */
const ENGINE = { name: 'engine', test: /[\\/]src[\\/](geometry|model|measure|criteria)[\\/](?!mesh[\\/])/ };

/**
 * Bundles entry points, given by name, into dist/. A few large files start several times faster than hundreds of
 * modules. Rolldown keeps top-level constants constant, which lets V8 fold them into the numeric code.
 */
export async function bundle(entryPoints) {
  await build({
    input: entryPoints,
    platform: 'node',
    external: /^[@a-z][^:]*$/,
    transform: { target: 'node20.19' },
    optimization: { inlineConst: { mode: 'all', pass: 2 } },
    output: {
      dir: fileURLToPath(new URL('../dist', import.meta.url)),
      format: 'esm',
      minify: 'dce-only',
      comments: false,
      codeSplitting: { groups: [ENGINE] },
    },
  });
}
