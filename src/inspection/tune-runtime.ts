// These set flags of the whole process, so they are for the command and the job's child, and never for the library.
import { setFlagsFromString } from 'node:v8';
import type { Model } from '../model/model.js';
import { openModel, type OpenOptions } from '../model/open-model.js';
import { bytesOf } from './thread-count.js';

const V8_MAJOR = parseInt(process.versions.v8, 10);

/** The flags below are measured on Node 20, 22 and 24. A later V8 may not know them, and would say so on every run. */
const LATEST_TUNED_V8 = 13;

/** The last that counts bytecode, and not calls, before it optimises a function. */
const LATEST_V8_WITH_BUDGET = 11;

/** An inspection runs hundreds of functions a little each, and by default V8 spends far more on compiling them. */
const LIGHTER_COMPILING = [
  // Not --max-inlined-bytecode-size: V8 aborts if that is lowered while it compiles in the background.
  '--max-inlined-bytecode-size-cumulative=200',
  '--no-polymorphic-inlining',
  '--no-turbo-inline-array-builtins',
  '--no-turbo-loop-peeling',
  // Otherwise a collection between two files throws away the compiled code of the reader.
  '--retain-maps-for-n-gc=1000',
  // Threads that share a collection this small mostly wait for each other.
  '--no-parallel-scavenge',
];

/** A function must have run thrice this much bytecode. By default a short one is optimised far sooner than the others. */
const LATER_OPTIMISING = ['--interrupt-budget=200000', '--max-bytecode-size-for-early-opt=0'];

const LARGE_MODEL_BYTES = 8e6;

/** V8 lets a heap grow to four times what is alive before it collects. For a large model this many percent must do. */
const HEAP_GROWTH = 10;

/** Each full collection drops the compiled code of all closures, so a small heap gets this much room to grow first. */
const HEADROOM_BYTES = 150e6;

/** About what is alive while a small model is inspected. */
const LIVE_HEAP = { fixed: 12e6, perByte: 12 };

function heapGrowthFor(bytes: number): number {
  if (bytes > LARGE_MODEL_BYTES) return HEAP_GROWTH;
  return Math.round((100 * HEADROOM_BYTES) / (LIVE_HEAP.fixed + LIVE_HEAP.perByte * bytes));
}

/** `openModel`, with V8 set up for reading and inspecting it. */
export async function openWithTunedRuntime(path: string, options?: OpenOptions): Promise<Model> {
  if (V8_MAJOR <= LATEST_TUNED_V8) for (const flag of LIGHTER_COMPILING) setFlagsFromString(flag);
  if (V8_MAJOR <= LATEST_V8_WITH_BUDGET) for (const flag of LATER_OPTIMISING) setFlagsFromString(flag);
  const model = await openModel(path, options);
  setFlagsFromString(`--heap-growing-percent=${heapGrowthFor(bytesOf(model))}`);
  return model;
}
