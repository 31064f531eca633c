import { forgetMeasures } from '../measure/cache.js';
import type { ModelNotice } from '../model/notice.js';
import type { Element, Part } from '../model/part.js';
import type { Assessment } from './assessment.js';
import { PartLog, WHOLE, type PartFindings, type Slice } from './part-log.js';

const COUNTED = ['solids', 'shells', 'faces', 'edges', 'vertices'] as const;

export type ElementCounts = Record<(typeof COUNTED)[number], number>;

/** All that is kept of a part once it has been inspected. Plain data, so that it can pass between threads. */
export interface PartOutcome {
  readonly counts: ElementCounts;
  /** For each assessment, what each slice found, in order. */
  readonly findings: readonly (readonly PartFindings[])[];
  readonly notices: readonly ModelNotice[];
}

/** Room in the kernel for what the criteria share of a part. Beyond it, all is dropped and worked out again as needed. */
const KERNEL_BYTES = { least: 64e6, fixed: 24e6, perEdge: 2800 };

export function assess(part: Part, assessment: Assessment, repeated: ReadonlySet<number>, slice: Slice): PartFindings {
  const { criterion, settings } = assessment;
  const kernelBytes = Math.max(KERNEL_BYTES.least, KERNEL_BYTES.fixed + KERNEL_BYTES.perEdge * part.edges.length);
  const log = new PartLog(assessment, repeated, slice, kernelBytes);
  if (part.datum && !criterion.inspectsDatums) return log.findings;
  log.leaveOutUnread(part.unread);
  criterion.inspect(part, settings, log);
  return log.findings;
}

/** The numbers of a part's elements, to tell whether another part shares any. */
export function elementIdsOf(part: Part): Float64Array {
  if (part.datum) return new Float64Array(0);
  const lists: (readonly Element[])[] = [
    ...COUNTED.map((kind) => part[kind]),
    part.loops,
    part.allCurves,
    part.allSurfaces,
    part.unread,
  ];
  const ids = new Float64Array(lists.reduce((sum, list) => sum + list.length, 0));
  let at = 0;
  for (const list of lists) for (const { id } of list) ids[at++] = id;
  return ids;
}

export function countElements(part: Part, repeated: ReadonlySet<number>): ElementCounts {
  const count = (list: readonly Element[]): number =>
    part.datum ? 0 : repeated.size === 0 ? list.length : list.filter(({ id }) => !repeated.has(id)).length;
  return Object.fromEntries(COUNTED.map((kind) => [kind, count(part[kind])])) as ElementCounts;
}

/** `repeated` are the elements that an earlier part has had inspected. `onStep` is called after each assessment. */
export function inspectPart(
  part: Part,
  assessments: readonly Assessment[],
  repeated: ReadonlySet<number>,
  onStep?: () => void,
): PartOutcome {
  try {
    const findings = assessments.map((assessment) => {
      const found = assess(part, assessment, repeated, WHOLE);
      onStep?.();
      return [found];
    });
    return { counts: countElements(part, repeated), findings, notices: part.notices };
  } finally {
    forgetMeasures();
  }
}
