import { availableParallelism } from 'node:os';
import type { Model } from '../model/model.js';
import type { ResolvedRequirement } from '../requirement/requirement.js';
import { elementIdsOf, inspectPart } from './inspect-part.js';
import type { Outcome } from './outcome.js';
import { startRun, type Run } from './run.js';
import { threadCountFor } from './thread-count.js';

export interface InspectionOptions {
  /** Also split the results by shape representation, with representative values, as a Part 59 file needs them. */
  readonly byRepresentation?: boolean;
  /** The most threads to use; by default one for each core. A small model starts none. */
  readonly threads?: number;
  /** Told the share of the work that is done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

/** The outcome is the same on any number of threads. */
export async function inspectModel(
  model: Model,
  requirement: ResolvedRequirement,
  { byRepresentation = false, threads = availableParallelism(), onProgress }: InspectionOptions = {},
): Promise<Outcome> {
  const started = performance.now();
  const run = startRun(model, requirement, byRepresentation, onProgress);
  const threadCount = threadCountFor(model, threads);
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
