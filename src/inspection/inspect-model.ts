import { availableParallelism } from 'node:os';
import type { Model } from '../model/model.js';
import type { ResolvedRequirement } from '../requirement/requirement.js';
import { elementIdsOf, inspectPart } from './inspect-part.js';
import type { Outcome } from './outcome.js';
import { startRun, type Run } from './run.js';

export interface InspectionOptions {
  /** Also split the results by shape representation, with representative values, as a Part 59 file needs them. */
  readonly byRepresentation?: boolean;
  /** The most threads to use; by default one for each core. A small model starts none. */
  readonly threads?: number;
  /** Told the share of the work that is done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

/** A thread must compile the code anew, which pays only if it gets about this many bytes of model to inspect. */
const BYTES_PER_THREAD = 4_000_000;

/** The outcome is the same on any number of threads. */
export async function inspectModel(
  model: Model,
  requirement: ResolvedRequirement,
  { byRepresentation = false, threads = availableParallelism(), onProgress }: InspectionOptions = {},
): Promise<Outcome> {
  const started = performance.now();
  const run = startRun(model, requirement, byRepresentation, onProgress);
  const bytes = model.files.reduce((sum, { step }) => sum + step.bytes.length, 0);
  const threadCount = Math.min(threads, Math.floor(bytes / BYTES_PER_THREAD));
  if (threadCount > 1) {
    const { inspectOnThreads } = await import('./threads/inspect-on-threads.js');
    await inspectOnThreads(run, threadCount);
  } else {
    inspectOnThisThread(run);
  }
  return run.builder.finish(performance.now() - started);
}

function inspectOnThisThread({ model, assessments, seen, builder, advance }: Run): void {
  model.parts.forEach((handle, index) => {
    const part = handle.load();
    const repeated = seen.add(handle.file, elementIdsOf(part));
    builder.addPart(
      handle,
      inspectPart(part, assessments, repeated, () => advance(index, 1 / assessments.length)),
    );
  });
}
