import { once } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { shareModel } from '../../model/open-model.js';
import { packageFile } from '../../package-info.js';
import { inspectPart } from '../inspect-part.js';
import type { PartFindings } from '../part-log.js';
import type { Run } from '../run.js';
import { TaskBoard, type Contribution } from './task-board.js';
import type { ThreadData } from './thread-data.js';

/** Puts contributions, which come in any order, into the report part by part. */
class Collator {
  private readonly waiting = new Map<number, Contribution[]>();
  private nextPart = 0;

  constructor(
    private readonly run: Run,
    private readonly board: TaskBoard,
  ) {}

  get isComplete(): boolean {
    return this.nextPart === this.run.model.parts.length;
  }

  add(contribution: Contribution): void {
    this.waiting.set(contribution.part, [...(this.waiting.get(contribution.part) ?? []), contribution]);
    while (!this.isComplete && this.reportNextPart()) this.waiting.delete(this.nextPart++);
  }

  private reportNextPart(): boolean {
    const { model, assessments, seen, builder } = this.run;
    const contributions = this.waiting.get(this.nextPart) ?? [];
    const done = contributions.flatMap((contribution) => contribution.done);
    const summary = contributions.find((contribution) => contribution.summary)?.summary;
    if (!summary || done.length < this.board.tasksOf(this.nextPart).length) return false;
    const handle = model.parts[this.nextPart];
    const repeated = seen.add(handle.file, summary.elementIds);
    if (repeated.size > 0) {
      // No thread could know that an earlier part has some of the same entities. That is rare, so it is done again.
      builder.addPart(handle, inspectPart(handle.load(), assessments, repeated));
      return true;
    }
    const findings = assessments.map((): PartFindings[] => []);
    for (const task of done) findings[task.assessment][task.slice] = task.findings;
    builder.addPart(handle, {
      counts: summary.counts,
      findings,
      notices: contributions.flatMap(({ notices }) => notices),
    });
    return true;
  }
}

/** Inspects on this thread and `threadCount` - 1 others, which share the file's bytes and its index. */
export async function inspectOnThreads(run: Run, threadCount: number): Promise<void> {
  const { model, requirement, byRepresentation, assessments, advance } = run;
  const board = new TaskBoard(model, assessments, threadCount);
  const collator = new Collator(run, board);
  const common = { model: shareModel(model), requirement, byRepresentation, threadCount, flags: board.flags };
  const workers = Array.from({ length: threadCount - 1 }, (_, index) => {
    const workerData: ThreadData = { ...common, thread: index + 1 };
    // The flags of the program that embeds us, such as --input-type, may not suit a thread.
    return new Worker(packageFile('dist/inspection-thread.js'), { workerData, execArgv: [] });
  });
  const arrived: Contribution[] = [];
  for (const worker of workers) worker.on('message', (contribution: Contribution) => arrived.push(contribution));
  const ended = Promise.allSettled(workers.map((worker) => once(worker, 'exit')));
  const collateArrivals = (): void => {
    for (const contribution of arrived.splice(0)) {
      advance(contribution.part, contribution.done.length / board.tasksOf(contribution.part).length);
      collator.add(contribution);
    }
  };
  try {
    for (const part of model.parts.keys()) {
      const own = board.contribute(part, 0, () => advance(part, 1 / board.tasksOf(part).length));
      if (!own) continue;
      collator.add(own);
      await nextTurn();
      collateArrivals();
    }
    if (collator.isComplete) return;
    for (const end of await ended) if (end.status === 'rejected') throw end.reason;
    collateArrivals();
    if (!collator.isComplete) throw new Error('A thread ended before it had done its share of the model.');
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
