import { forgetMeasures } from '../../measure/cache.js';
import type { Model } from '../../model/model.js';
import type { ModelNotice } from '../../model/notice.js';
import type { Part } from '../../model/part.js';
import type { Assessment } from '../assessment.js';
import { assess, countElements, elementIdsOf, type ElementCounts } from '../inspect-part.js';
import type { PartFindings } from '../part-log.js';

/** One assessment on one slice of a part. */
export interface Task {
  readonly assessment: number;
  readonly slice: number;
  readonly sliceCount: number;
}

/** What one thread did of one part. */
export interface Contribution {
  readonly part: number;
  readonly done: readonly (Task & { readonly findings: PartFindings })[];
  /** From the thread that came to the part first. */
  readonly summary: { readonly counts: ElementCounts; readonly elementIds: Float64Array } | undefined;
  readonly notices: readonly ModelNotice[];
}

/** The order in which a thread turns to the tasks of a large part. */
const [OWN, UNDIVIDED, OTHERS] = [0, 1, 2];

const NONE_REPEATED: ReadonlySet<number> = new Set();

/**
 * Shares a model's work among threads through flags in shared memory. A part goes whole to the first thread that
 * claims it. One that is too large for that is loaded by every thread, and its tasks are claimed one by one.
 */
export class TaskBoard {
  /** One flag for each part, then one for each task of each large part. */
  readonly flags: Int8Array;
  private readonly firstTaskFlags = new Map<number, number>();
  private readonly slicedTasks: readonly Task[];
  private readonly wholeTasks: readonly Task[];

  constructor(
    private readonly model: Model,
    private readonly assessments: readonly Assessment[],
    threadCount: number,
    flags?: Int8Array,
  ) {
    this.wholeTasks = assessments.map((_, assessment) => ({ assessment, slice: 0, sliceCount: 1 }));
    this.slicedTasks = assessments.flatMap(({ criterion }, assessment) => {
      const sliceCount = criterion.divisible ? threadCount : 1;
      return Array.from({ length: sliceCount }, (_, slice) => ({ assessment, slice, sliceCount }));
    });
    const fairShare = model.parts.reduce((sum, { size }) => sum + size, 0) / threadCount;
    let flagCount = model.parts.length;
    model.parts.forEach(({ size }, part) => {
      if (size <= fairShare) return;
      this.firstTaskFlags.set(part, flagCount);
      flagCount += this.slicedTasks.length;
    });
    this.flags = flags ?? new Int8Array(new SharedArrayBuffer(flagCount));
  }

  tasksOf(part: number): readonly Task[] {
    return this.firstTaskFlags.has(part) ? this.slicedTasks : this.wholeTasks;
  }

  /** Does whatever is still unclaimed of a part; nothing if all is taken. `onTask` is called after each task. */
  contribute(part: number, thread: number, onTask?: () => void): Contribution | undefined {
    const isFirst = this.claim(part);
    let loaded: Part | undefined = isFirst ? this.model.parts[part].load() : undefined;
    const done: Contribution['done'][number][] = [];
    for (const task of this.claimTasks(part, thread, isFirst)) {
      loaded ??= this.model.parts[part].load();
      const slice = { index: task.slice, count: task.sliceCount };
      done.push({ ...task, findings: assess(loaded, this.assessments[task.assessment], NONE_REPEATED, slice) });
      onTask?.();
    }
    if (!loaded) return undefined;
    forgetMeasures();
    const summary = isFirst
      ? { counts: countElements(loaded, NONE_REPEATED), elementIds: elementIdsOf(loaded) }
      : undefined;
    return { part, done, summary, notices: loaded.notices };
  }

  /**
   * A thread keeps to its own slice while it can, since the measures of those elements are in its caches. It takes
   * others' from the far end, so that neighbouring criteria, which share measures, stay on one thread.
   */
  private *claimTasks(part: number, thread: number, isFirst: boolean): Generator<Task> {
    const firstFlag = this.firstTaskFlags.get(part);
    if (firstFlag === undefined) {
      if (isFirst) yield* this.wholeTasks;
      return;
    }
    const rank = ({ slice, sliceCount }: Task): number =>
      sliceCount === 1 ? UNDIVIDED : slice === thread ? OWN : OTHERS;
    const order = [...this.slicedTasks.entries()].sort(
      ([i, a], [j, b]) => rank(a) - rank(b) || (rank(a) === OTHERS ? j - i : i - j),
    );
    for (const [index, task] of order) if (this.claim(firstFlag + index)) yield task;
  }

  private claim(flag: number): boolean {
    return Atomics.exchange(this.flags, flag, 1) === 0;
  }
}
