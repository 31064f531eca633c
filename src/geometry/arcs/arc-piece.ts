import type { Box } from '../box.js';
import type { Arc, Curve } from '../curve.js';
import type { Address } from '../kernel/exports.js';
import { kernel, lendList, mailbox } from '../kernel/instance.js';
import { collectBox } from '../kernel/records.js';
import { Resident } from '../kernel/resident.js';
import { readVector, type Vec3 } from '../vector.js';

/** What holds a stretch of a curve. */
export interface Capsule {
  readonly start: Vec3;
  readonly end: Vec3;
  readonly chord: number;
  /** No point is further than this from the chord. */
  readonly sag: number;
  /** No tangent makes a larger angle than this, in radians, with the chord. */
  readonly spread: number;
}

/** An arc seen as a capsule about its chord. In the kernel it keeps its halves and its traces. */
export class ArcPiece extends Resident implements Arc {
  private knownCapsule: Capsule | undefined = undefined;
  private knownBox: Box | undefined = undefined;

  constructor(
    readonly curve: Curve,
    readonly from: number,
    readonly to: number,
  ) {
    super();
  }

  get capsule(): Capsule {
    if (this.knownCapsule) return this.knownCapsule;
    kernel.capsuleOfArc(this.address);
    const [start, end] = [readVector(mailbox, 0), readVector(mailbox, 3)];
    return (this.knownCapsule = { start, end, chord: mailbox[6], sag: mailbox[7], spread: mailbox[8] });
  }

  box(): Readonly<Box> {
    if (this.knownBox) return this.knownBox;
    kernel.boxOfArc(this.address);
    return (this.knownBox = collectBox());
  }

  /** Split at its middle break if it has any, so that corners and tiny spans come to stand alone. */
  halves(): readonly [ArcPiece, ArcPiece] {
    const { curve, from, to } = this;
    const cut = this.innerBreak() ?? (from + to) / 2;
    return [new ArcPiece(curve, from, cut), new ArcPiece(curve, cut, to)];
  }

  innerBreak(): number | undefined {
    const cut = kernel.innerBreakOfArc(this.address);
    return Number.isNaN(cut) ? undefined : cut;
  }

  /** No point of one is nearer than this to a point of the other. */
  separationFrom(other: ArcPiece): number {
    return kernel.separationOfArcs(this.address, other.address);
  }

  /** Whether so much as `length` of either could lie within `reach` of the other. It clears edges that only meet. */
  mayRunWith(other: ArcPiece, reach: number, length: number): boolean {
    return kernel.arcsMayRunTogether(this.address, other.address, reach, length) === 1;
  }

  protected place(): Address {
    return kernel.newArc(this.curve.address, this.from, this.to);
  }
}

export function pieceOf(arc: Arc): ArcPiece {
  return arc instanceof ArcPiece ? arc : new ArcPiece(arc.curve, arc.from, arc.to);
}

/** A list of their addresses, for the kernel to give back. */
export function lendPieces(pieces: readonly ArcPiece[]): Address {
  return lendList(pieces.map((piece) => piece.address));
}
