import type { Similarity } from '../../geometry/frame.js';
import type { ModelNotice } from '../notice.js';
import type { RepresentationInfo } from '../representation.js';

/** Shape representations that share one frame. */
export interface Group {
  readonly name: string;
  readonly representations: readonly RepresentationInfo[];
  readonly datum: boolean;
  /** It has exact shape, or something unreadable in its place, and not merely axes and components. */
  readonly hasShape: boolean;
  /** It has anything to inspect, if only a placement. */
  readonly isPart: boolean;
  readonly size: number;
}

/** One use of a group within another. Both are positions in `FileStructure.groups`. */
export interface Link {
  readonly parent: number;
  readonly child: number;
  /** From the child's frame to the parent's; undefined if it cannot be read. */
  readonly transform: Similarity | undefined;
  /** The number of the `next_assembly_usage_occurrence` that it stands for. */
  readonly occurrence: number | undefined;
}

/** A group whose shape is in another file. */
export interface ExternalReference {
  readonly document: number;
  /** As written, perhaps with folders. */
  readonly path: string;
  readonly group: number | undefined;
}

/** How the shapes of one file hang together. Plain data, so that it passes through a structured clone. */
export interface FileStructure {
  readonly groups: readonly Group[];
  readonly links: readonly Link[];
  readonly externals: readonly ExternalReference[];
  /** The placements that position components. */
  readonly positioning: ReadonlySet<number>;
  readonly notices: readonly ModelNotice[];
}
