import { setFlagsFromString } from 'node:v8';
import type { Model } from '../model/model.js';
import { bytesOf } from './thread-count.js';

const LARGE_MODEL_BYTES = 8e6;

/** V8 lets a heap grow to four times what is alive before it collects. For a large model this many percent must do. */
const HEAP_GROWTH = 20;

/** Sets flags of the whole process, so it is for the command and the job's child, and never for the library. */
export function tuneRuntimeFor(model: Model): void {
  setFlagsFromString(`--heap-growing-percent=${bytesOf(model) > LARGE_MODEL_BYTES ? HEAP_GROWTH : 0}`);
}
