import type { Similarity } from '../geometry/frame.js';
import type { StepFile } from '../step/file.js';
import type { ModelNotice } from './notice.js';
import type { Part } from './part.js';
import type { RepresentationInfo } from './representation.js';

export interface ModelFile {
  /** Its path within the archive, or the model's name. */
  readonly name: string;
  readonly step: StepFile;
}

export type { RepresentationInfo };

/** A part before it is read. */
export interface PartHandle {
  readonly name: string;
  /** A position in `Model.files`. */
  readonly file: number;
  readonly representations: readonly RepresentationInfo[];
  readonly datum: boolean;
  /** False for datum geometry, and for the axes that are all an assembly has of its own. Count parts by this. */
  readonly hasShape: boolean;
  /** About how many faces and free items it has, to share out work by. At least 1. */
  readonly size: number;
  /** Builds the part afresh. The model keeps no reference to it. */
  load(): Part;
}

/** One place at which a part stands in the assembled product. */
export interface PartPlacement {
  /** A position in `Model.parts`. */
  readonly part: number;
  /** From the part's own frame to the product's, in mm. */
  readonly transform: Similarity;
}

export interface Model {
  readonly name: string;
  /** Of the bytes as given, compressed or not; so is `bytes`. */
  readonly sha256: string;
  readonly bytes: number;
  readonly schema: string;
  readonly exporter: string;
  readonly readMs: number;
  /** More than one only for an archive. The top assembly comes first. */
  readonly files: readonly ModelFile[];
  readonly notices: readonly ModelNotice[];
  readonly parts: readonly PartHandle[];
  /** Worked out on each call, and cut short at the limit `maxPlacements`. */
  placements(): PartPlacement[];
}
