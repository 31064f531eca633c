import type { Model } from '../model/model.js';

const MEGABYTE = 1e6;

/** A thread must compile the JavaScript anew, which pays only if it gets about this much of the model to inspect. */
const BYTES_PER_THREAD = 8 * MEGABYTE;

/** A process keeps within 300 MB and 8 times the file. This is what the file, its index and Node leave of that. */
const MEMORY_FOR_THREADS = { fixed: 240 * MEGABYTE, perByte: 6 };

/** A thread's heaps and code, and what it holds for each face of the part that it has loaded. */
const MEMORY_OF_THREAD = { fixed: 100 * MEGABYTE, perFace: 15_000 };

export function bytesOf({ files }: Model): number {
  return files.reduce((sum, { step }) => sum + step.bytes.length, 0);
}

/** How many threads are worth starting. Each may hold the largest part, so one of very many faces limits them. */
export function threadCountFor(model: Model, most: number): number {
  const bytes = bytesOf(model);
  const faces = model.parts.reduce((largest, { size }) => Math.max(largest, size), 0);
  const room = MEMORY_FOR_THREADS.fixed + MEMORY_FOR_THREADS.perByte * bytes;
  const fitting = room / (MEMORY_OF_THREAD.fixed + MEMORY_OF_THREAD.perFace * faces);
  return Math.max(1, Math.floor(Math.min(most, bytes / BYTES_PER_THREAD, fitting)));
}
