// The `extras` of the glTF that the reports write and the viewer reads.

export const MESH_FORMAT = 1;

/** The `extras` of a mesh, which is one part. */
export interface PartTags {
  readonly part: string;
  /** The file that holds it, in a model of several files. */
  readonly file?: string;
  /** Positions are in mm from this point of the part's frame, so that 32 bits keep their precision anywhere. */
  readonly origin: readonly number[];
  /** Construction geometry, which is shown only with a defect in it. */
  readonly datum?: true;
  /**
   * By entity number, what stands for an element: a solid's shells, a shell's faces, a face's loops, a loop's edges,
   * and the faces or edges that lie on a surface or a curve.
   */
  readonly members: Readonly<Record<string, readonly number[]>>;
  /** The faces and free surfaces that could not be meshed. Their edges are still there. */
  readonly unmeshed: readonly number[];
}

/** The `extras` of a primitive: entity `entities[i]` has the indices from `starts[i]` up to `starts[i + 1]`. */
export interface PrimitiveTags {
  readonly entities: readonly number[];
  readonly starts: readonly number[];
}

export const POINTS_MODE = 0;
export const LINES_MODE = 1;
export const TRIANGLES_MODE = 4;
