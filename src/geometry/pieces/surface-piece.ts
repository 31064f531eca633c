import { collectCone, type DirectionCone } from '../direction-cone.js';
import type { Address } from '../kernel/exports.js';
import { kernel, lendList, mailbox, takeList } from '../kernel/instance.js';
import { indexOfDirection } from '../kernel/records.js';
import { Resident } from '../kernel/resident.js';
import { splitRectangle, type Direction, type Rectangle, type Surface, type Uv } from '../surface.js';
import type { Vec3 } from '../vector.js';

/** What the hull of a piece shows of one direction: the greatest over its polygons. */
export interface Extent {
  /** In mm. */
  readonly length: number;
  /** About the angle, in radians, through which Su or Sv turns on the way. */
  readonly swing: number;
}

/**
 * A rectangle of a surface, which works out its bounds and its halves when they are first asked for. For a spline the
 * bounds are true, from its control net; for any other surface they are estimates from samples.
 */
export class SurfacePiece extends Resident {
  private readonly extents: Partial<Record<Direction, Extent>> = { u: undefined, v: undefined };
  private readonly knownHalves: Partial<Record<Direction, SurfacePiece[]>> = { u: undefined, v: undefined };

  constructor(
    readonly surface: Surface,
    readonly rectangle: Rectangle,
  ) {
    super();
  }

  /** The parameters at these shares of its two widths. */
  at(uShare: number, vShare: number): Uv {
    const { u0, u1, v0, v1 } = this.rectangle;
    return { u: u0 + uShare * (u1 - u0), v: v0 + vShare * (v1 - v0) };
  }

  breaks(direction: Direction): number[] {
    const { u0, u1, v0, v1 } = this.rectangle;
    return direction === 'u' ? this.surface.breaks('u', u0, u1) : this.surface.breaks('v', v0, v1);
  }

  /** Cut at its middle break if it has any, so that a crease comes to lie between pieces. */
  halves(direction: Direction): readonly SurfacePiece[] {
    const known = this.knownHalves[direction];
    if (known) return known;
    const { surface, rectangle } = this;
    const breaks = this.breaks(direction);
    const cut = breaks.length > 2 ? breaks[breaks.length >> 1] : (breaks[0] + breaks[1]) / 2;
    const parts = splitRectangle(rectangle, direction, cut);
    return (this.knownHalves[direction] = parts.map((part) => new SurfacePiece(surface, part)));
  }

  /** Whether their boxes, or the directions along which one of them is thinnest, part two pieces by more than `reach`. */
  liesApartFrom(other: SurfacePiece, reach: number): boolean {
    return kernel.piecesLieApart(this.address, other.address, reach) === 1;
  }

  /** How far apart two pieces are along a unit vector. */
  gapAlong(axis: Vec3, other: SurfacePiece): number {
    return kernel.gapBetweenPieces(this.address, other.address, axis[0], axis[1], axis[2]);
  }

  extent(direction: Direction): Extent {
    const known = this.extents[direction];
    if (known) return known;
    kernel.extentOfPiece(this.address, indexOfDirection(direction));
    return (this.extents[direction] = { length: mailbox[0], swing: mailbox[1] });
  }

  /** No two of its points are further apart on the surface. */
  diameter(): number {
    return this.extent('u').length + this.extent('v').length + 2 * kernel.marginOfPiece(this.address);
  }

  /**
   * Whether a path that keeps to one sense in u and one in v always advances, along some fixed direction, by at least
   * this share of its length. No path is then longer than its chord over the cosine, and no Su is nearer to a Sv or its
   * reverse than 2 asin of it.
   */
  advancesSteadily(cosine: number): boolean {
    return kernel.pieceAdvancesSteadily(this.address, cosine) === 1;
  }

  /** Around every Su, or every Sv. */
  coneOfTangents(direction: Direction): DirectionCone | undefined {
    return collectCone(kernel.coneOfTangents(this.address, indexOfDirection(direction)));
  }

  /** Su x Sv at the samples, as x, y, z triples. A spline has none. */
  sampledNormals(): number[] {
    return takeList(kernel.sampledNormalsOfPiece(this.address));
  }

  protected place(): Address {
    const { u0, u1, v0, v1 } = this.rectangle;
    return kernel.newSurfacePiece(this.surface.address, u0, u1, v0, v1);
  }
}

/** As `SurfacePiece.advancesSteadily`, for one rectangle or its parts on the two sides of a seam. Nothing is kept. */
export function advancesSteadily(surface: Surface, parts: readonly Rectangle[], cosine: number): boolean {
  const listed: number[] = [];
  for (const { u0, u1, v0, v1 } of parts) listed.push(u0, u1, v0, v1);
  return kernel.partsAdvanceSteadily(surface.address, lendList(listed), cosine) === 1;
}
