import type { ArcTrace } from '../../geometry/arc-trace.js';
import type { Box } from '../../geometry/box.js';
import type { Arc } from '../../geometry/curve.js';
import type { Direction, Rectangle, Surface, Uv } from '../../geometry/surface.js';

/** One use of a boundary curve in a lifted loop: its trace, moved by whole periods and perhaps run backwards. */
export interface LiftedUse {
  readonly trace: ArcTrace;
  /** Whether the loop runs towards rising curve parameter. */
  readonly rising: boolean;
  /** One of the two uses of a seam: it cuts the surface open, but is no boundary. */
  readonly seam: boolean;
}

/**
 * A loop in the parameter plane, as a polyline without jumps of a period. Step i runs from point i to point i + 1.
 * The last point is the first again, or on a wrapping loop the first moved by a period.
 */
export interface LiftedLoop {
  /** u and v of each point. */
  readonly points: readonly number[];
  /** For each step, the use that it follows; nothing for a straight link over a gap, along a pole or along a side. */
  readonly stepUses: readonly (LiftedUse | undefined)[];
  /** For each step with a use, the offset in the trace's samples of the step there (that of its lower parameter). */
  readonly stepSamples: readonly number[];
  /** How many periods in u and in v it ends away from its start. */
  readonly turns: Uv;
  /** Its position among the face's bounds; -1 for a loop that was added along a pole or a side of the surface. */
  readonly bound: number;
  /** Holds it, with a little to spare where it is curved. */
  readonly rectangle: Rectangle;
  /** In the parameter plane, positive counter-clockwise; about right for a loop that does not wrap. */
  readonly area: number;
}

export type Coverage = 'inside' | 'outside' | 'boundary';

/**
 * The part of a surface that a face, or a bounded surface, covers. A point is in it when a ray from the point (or from
 * all its copies a period apart) crosses the loops an odd number of times in all.
 */
export interface Domain {
  readonly surface: Surface;
  /** 1 if the face normal is `normalOfSurface`, -1 if it is the opposite. An `oriented_face` is not counted. */
  readonly sense: 1 | -1;
  /** Holds it, with a little to spare. In a closed direction it may pass the origin, and is at most a period wide. */
  readonly rectangle: Rectangle;
  /** The direction in which its wrapping loops run, if it has any. */
  readonly around: Direction;
  /** Each loop lies where its lifting put it: in a closed direction, possibly whole periods from `rectangle`. */
  readonly loops: readonly LiftedLoop[];
  /** The curves in space that bound it. Seams, poles and collapsed edges are not among them. */
  readonly boundary: readonly Arc[];
  /** Exact to about 1e-10 of its size; on the boundary either answer may come. Any turn of a closed direction will do. */
  contains(u: number, v: number): boolean;
  /** Quick and safe: `boundary` means that a loop may pass through the cell. Seams count as loops here. */
  classify(cell: Rectangle): Coverage;
  /** A box in space that holds it. */
  box(): Readonly<Box>;
  /** Up to `count` points that are well inside it and apart from each other, the most central first. */
  interiorPoints(count: number): Uv[];
}
