import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const SOURCES = join(ROOT, 'src/kernel');
const CACHE = join(ROOT, 'node_modules/.cache/shapegate-kernel');

const { version: compilerVersion } = createRequire(import.meta.url)('assemblyscript/package.json');

/** In pages of 64 kB. Addresses below 2 GB are the same signed and unsigned. */
const MEMORY = { initial: 64, maximum: 32767 };

const OPTIONS = [
  ['-O3'],
  // Sizes in bytes are mixed with counts, which matters only to 64-bit WebAssembly.
  ['--disableWarning', 201],
  // Keeps the names of functions, for profiles and stack traces.
  ['--debug'],
  // No collector: the heap is emptied as a whole.
  ['--runtime', 'stub'],
  ['--enable', 'simd,threads'],
  // A shared memory is never detached as it grows, which would slow down every typed array of the process.
  ['--sharedMemory', '--initialMemory', MEMORY.initial, '--maximumMemory', MEMORY.maximum],
];

/** In instructions. V8 does not inline WebAssembly, and the compiler's own limits leave calls in the inner loops. */
const INLINED_SIZES = { always: 40, ifItCallsNothing: 200 };

/** Of all that the binary depends on. */
function fingerprint() {
  const hash = createHash('sha256').update(JSON.stringify([OPTIONS, INLINED_SIZES, compilerVersion]));
  const sources = readdirSync(SOURCES, { recursive: true }).filter((file) => file.endsWith('.ts'));
  for (const file of sources.sort()) hash.update(`${file}\0`).update(readFileSync(join(SOURCES, file)));
  return hash.digest('hex');
}

async function compile(outFile) {
  const { default: asc } = await import('assemblyscript/asc');
  const files = ['src/kernel/index.ts', '--baseDir', ROOT, '--outFile', outFile];
  const { error } = await asc.main([...files, ...OPTIONS.flat().map(String)], { stderr: process.stderr });
  if (error) throw new Error(`The kernel does not compile: ${error.message}`);
}

async function inlineFurther(file) {
  const { default: binaryen } = await import('assemblyscript/binaryen');
  const module = binaryen.readBinary(readFileSync(file));
  const { Atomics, BulkMemory, BulkMemoryOpt, MutableGlobals, NontrappingFPToInt, SignExt, SIMD128 } =
    binaryen.Features;
  module.setFeatures(Atomics | BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SignExt | SIMD128);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setDebugInfo(true);
  binaryen.setAlwaysInlineMaxSize(INLINED_SIZES.always);
  binaryen.setFlexibleInlineMaxSize(INLINED_SIZES.ifItCallsNothing);
  binaryen.setAllowInliningFunctionsWithLoops(true);
  module.optimize();
  if (!module.validate()) throw new Error('The kernel is not valid after inlining.');
  writeFileSync(file, module.emitBinary());
}

/** Compiles src/kernel into dist/kernel.wasm. That takes some seconds, so the latest result is kept. */
export async function buildKernel() {
  const cached = join(CACHE, `${fingerprint()}.wasm`);
  if (!existsSync(cached)) {
    rmSync(CACHE, { recursive: true, force: true });
    await compile(`${cached}.new`);
    await inlineFurther(`${cached}.new`);
    renameSync(`${cached}.new`, cached);
  }
  cpSync(cached, join(ROOT, 'dist/kernel.wasm'));
}
