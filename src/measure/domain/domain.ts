import { lendPieces, type ArcPiece } from '../../geometry/arcs/arc-piece.js';
import type { Box } from '../../geometry/box.js';
import type { Address } from '../../geometry/kernel/exports.js';
import { kernel, lendList, mailbox, takeList } from '../../geometry/kernel/instance.js';
import { collectBox, collectRectangle } from '../../geometry/kernel/records.js';
import { Resident } from '../../geometry/kernel/resident.js';
import type { Rectangle, Surface, Uv } from '../../geometry/surface.js';

/** One use of a boundary curve in a loop. */
export interface LoopUse {
  readonly arc: ArcPiece;
  /** Whether the loop runs towards rising curve parameter. */
  readonly rising: boolean;
  /** One of the two uses of a seam: it cuts the surface open, but is no boundary. */
  readonly seam: boolean;
}

/** A loop as it is written. */
export interface BoundingLoop {
  /** Its position among the face's bounds. */
  readonly bound: number;
  readonly markedOuter: boolean;
  readonly uses: readonly LoopUse[];
}

/** `boundary` means that a loop may pass through the cell. */
export type Coverage = (typeof COVERAGES)[number];

/** In the order in which the kernel numbers them. */
export const COVERAGES = ['outside', 'inside', 'boundary'] as const;

/**
 * The part of a surface that a face, or a bounded surface, covers. A point is in it when a ray from the point (or from
 * all its copies a period apart) crosses the loops an odd number of times in all.
 */
export class Domain extends Resident {
  /** Holds it, with a little to spare. In a closed direction it may pass the origin, and is at most a period wide. */
  readonly rectangle: Rectangle;
  /** Both sides of every loop are finite, as on a sphere or a torus. */
  readonly closedAllRound: boolean;
  private readonly boundaryCount: number;
  private knownBoundary: readonly ArcPiece[] | undefined = undefined;
  private knownBox: Box | undefined = undefined;

  /**
   * `sense` is 1 if the face normal is `normalOfSurface`, else -1. The loops are asked for again when they are needed,
   * and not kept. With `sides`, they are holes in the whole surface, unless one of them winds round it.
   * @throws Undecidable if they enclose no finite region.
   */
  constructor(
    readonly surface: Surface,
    readonly sense: 1 | -1,
    readonly loops: () => readonly BoundingLoop[],
    private readonly sides?: readonly ArcPiece[],
  ) {
    super();
    kernel.factsOfDomain(this.address);
    this.rectangle = collectRectangle();
    this.boundaryCount = mailbox[4];
    this.closedAllRound = mailbox[5] === 1;
  }

  /** The curves in space that bound it. Seams, poles and collapsed edges are not among them. */
  get boundary(): readonly ArcPiece[] {
    if (this.knownBoundary) return this.knownBoundary;
    const arcs: ArcPiece[] = [];
    for (const { uses } of this.loops()) for (const { arc, seam } of uses) if (!seam) arcs.push(arc);
    return (this.knownBoundary = (this.sides && arcs.length < this.boundaryCount ? this.sides : []).concat(arcs));
  }

  /** Exact to about 1e-10 of its size; on the boundary either answer may come. Any turn of a closed direction will do. */
  contains(u: number, v: number): boolean {
    return kernel.domainContains(this.address, u, v) === 1;
  }

  /** As `contains`, but sure to hold on a seam and at a pole, which are inside the domain though loops run there. */
  covers({ u, v }: Uv): boolean {
    return kernel.domainCovers(this.address, u, v) === 1;
  }

  /** Quick and safe. Seams count as loops here. */
  classify({ u0, u1, v0, v1 }: Rectangle): Coverage {
    return COVERAGES[kernel.classifyCell(this.address, u0, u1, v0, v1)];
  }

  /** A box in space that holds it. */
  box(): Readonly<Box> {
    if (this.knownBox) return this.knownBox;
    kernel.boxOfDomain(this.address);
    return (this.knownBox = collectBox());
  }

  /** `rectangle`, with nothing to spare. */
  tightRectangle(): Rectangle {
    kernel.tightRectangleOfDomain(this.address);
    return collectRectangle();
  }

  /** Up to `count` points that are well inside it and apart from each other, the most central first. */
  interiorPoints(count: number): Uv[] {
    const listed = takeList(kernel.interiorPointsOfDomain(this.address, count));
    const points: Uv[] = [];
    for (let at = 0; at < listed.length; at += 2) points.push({ u: listed[at], v: listed[at + 1] });
    return points;
  }

  protected place(): Address {
    const { surface, sense, sides } = this;
    const outline: number[] = [];
    for (const { bound, markedOuter, uses } of this.loops()) {
      outline.push(bound, Number(markedOuter), uses.length);
      for (const { arc, rising, seam } of uses) outline.push(arc.address, Number(rising), Number(seam));
    }
    return kernel.newDomain(surface.address, sense, lendList(outline), sides !== undefined, lendPieces(sides ?? []));
  }
}
