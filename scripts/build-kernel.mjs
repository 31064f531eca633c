import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const CACHE = join(ROOT, 'node_modules/.cache/shapegate-kernel');

const require = createRequire(import.meta.url);
const { version: compilerVersion } = require('assemblyscript/package.json');

/** The function that sets up what lies at module level. */
const START = 'start';

/** In pages of 64 kB. Addresses below 2 GB are the same signed and unsigned. */
const MEMORY = { initial: 64, maximum: 32767 };

const COMMON_OPTIONS = [
  ['-O3'],
  // Sizes in bytes are mixed with counts, which matters only to 64-bit WebAssembly.
  ['--disableWarning', 201],
  // Keeps the names of functions, for profiles and stack traces.
  ['--debug'],
  // No collector: the heap is emptied as a whole.
  ['--runtime', 'stub'],
  ['--enable', 'simd,threads'],
  ['--exportStart', START],
];

const MODULES = [
  {
    name: 'kernel',
    entry: 'src/kernel/index.ts',
    sources: 'src/kernel',
    // A shared memory is never detached as it grows, which would slow down every typed array of the process.
    options: ['--sharedMemory', '--initialMemory', MEMORY.initial, '--maximumMemory', MEMORY.maximum],
  },
  { name: 'skimmer', entry: 'src/step/skimmer/index.ts', sources: 'src/step', options: ['--use', 'abort='] },
];

/** In instructions. V8 does not inline WebAssembly, and the compiler's own limits leave calls in the inner loops. */
const INLINED_SIZES = { always: 40, ifItCallsNothing: 200 };

/** Of all that the binary depends on. */
function fingerprint({ sources }) {
  const hash = createHash('sha256')
    .update(compilerVersion)
    .update(readFileSync(new URL(import.meta.url)));
  const files = readdirSync(join(ROOT, sources), { recursive: true }).filter((file) => file.endsWith('.ts'));
  for (const file of files.sort()) hash.update(`${file}\0`).update(readFileSync(join(ROOT, sources, file)));
  return hash.digest('hex');
}

async function compile({ name, entry, options }, outFile) {
  const { default: asc } = await import('assemblyscript/asc');
  const commandLine = [entry, '--baseDir', ROOT, '--outFile', outFile, ...COMMON_OPTIONS.flat(), ...options];
  const { error } = await asc.main(commandLine.map(String), { stderr: process.stderr });
  if (error) throw new Error(`The ${name} does not compile: ${error.message}`);
}

/** What the binaries use, as binaryen's commands name it and as its library does. */
const FEATURES = {
  simd: 'SIMD128',
  threads: 'Atomics',
  'bulk-memory': 'BulkMemory',
  'bulk-memory-opt': 'BulkMemoryOpt',
  'nontrapping-float-to-int': 'NontrappingFPToInt',
  'sign-ext': 'SignExt',
  'mutable-globals': 'MutableGlobals',
};

/** Runs the start function now and keeps what it leaves, so that the address of each scratch vector is a constant. */
function evaluateStart(file) {
  const tool = createRequire(require.resolve('assemblyscript/package.json')).resolve('binaryen/bin/wasm-ctor-eval');
  const features = Object.keys(FEATURES).map((feature) => `--enable-${feature}`);
  const log = execFileSync(process.execPath, [tool, file, ...features, `--ctors=${START}`, '-g', '-o', file]);
  if (!log.includes(`success on ${START}`)) throw new Error(`${file} cannot be started at build time: ${log}`);
}

async function inlineFurther(file) {
  const { default: binaryen } = await import('assemblyscript/binaryen');
  const module = binaryen.readBinary(readFileSync(file));
  module.setFeatures(Object.values(FEATURES).reduce((all, name) => all | binaryen.Features[name], 0));
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setDebugInfo(true);
  binaryen.setAlwaysInlineMaxSize(INLINED_SIZES.always);
  binaryen.setFlexibleInlineMaxSize(INLINED_SIZES.ifItCallsNothing);
  binaryen.setAllowInliningFunctionsWithLoops(true);
  module.optimize();
  if (!module.validate()) throw new Error(`${file} is not valid after inlining.`);
  writeFileSync(file, module.emitBinary());
}

/** Compiles the AssemblyScript into dist/. That takes some seconds, so the latest results are kept. */
export async function buildKernel() {
  for (const module of MODULES) {
    const cache = join(CACHE, module.name);
    const cached = join(cache, `${fingerprint(module)}.wasm`);
    if (!existsSync(cached)) {
      rmSync(cache, { recursive: true, force: true });
      await compile(module, `${cached}.new`);
      evaluateStart(`${cached}.new`);
      await inlineFurther(`${cached}.new`);
      renameSync(`${cached}.new`, cached);
    }
    cpSync(cached, join(ROOT, `dist/${module.name}.wasm`));
  }
}
