import { Undecidable } from '../../errors.js';
import { boxDiagonal, unionOfBoxes, type Box } from '../box.js';
import type { Order, Side } from '../curve.js';
import { chainBreaks, chainMarks, locateInChain } from '../parameter-chain.js';
import { openRange, type ParameterRange } from '../parameter-range.js';
import {
  isBounded,
  SU,
  SUU,
  SUV,
  SV,
  SVV,
  wholeRectangle,
  type Direction,
  type Pole,
  type Rectangle,
  type Surface,
} from '../surface.js';
import { cellsOf } from '../surface-cells.js';
import { HostSurface } from './host-surface.js';
import { examineSides } from './sides.js';
import { TrimmedSurface, type Trim } from './trimmed-surface.js';

export interface CompositePatch {
  readonly surface: Surface;
  readonly uSense: boolean;
  readonly vSense: boolean;
}

/** A grid of bounded surfaces. Patch [i][j] takes up the unit square from (i, j). */
export class CompositeSurface extends HostSurface {
  /** Each turned the way the composite runs, with parameters that start at 0. */
  readonly patches: readonly (readonly TrimmedSurface[])[];
  readonly u: ParameterRange;
  readonly v: ParameterRange;
  readonly poles: readonly Pole[];
  private readonly joints: Readonly<Record<Direction, number[]>>;

  constructor(patches: readonly (readonly CompositePatch[])[]) {
    super();
    if (!patches[0]?.length || patches.some((row) => row.length !== patches[0].length)) {
      throw new Undecidable('the patches of a composite surface do not form a grid');
    }
    this.patches = patches.map((row) => row.map(orientPatch));
    this.joints = { u: chainMarks(patches.map(() => 1)), v: chainMarks(patches[0].map(() => 1)) };
    this.u = openRange(0, patches.length);
    this.v = openRange(0, patches[0].length);
    this.poles = [];
    ({ u: this.u, v: this.v, poles: this.poles } = examineSides(this, boxDiagonal(this.box(wholeRectangle(this)))));
  }

  degree(direction: Direction): number {
    return this.patches.flat().reduce((highest, patch) => Math.max(highest, patch.degree(direction)), 1);
  }

  evaluate(u: number, v: number, order: Order, out: Float64Array, uSide?: Side, vSide?: Side): void {
    const row = locateInChain(this.joints.u, this.u, u, uSide);
    const column = locateInChain(this.joints.v, this.v, v, vSide);
    const patch = this.patches[row.link][column.link];
    const width = patch.u.end;
    const height = patch.v.end;
    patch.evaluate((u - row.offset) * width, (v - column.offset) * height, order, out, uSide, vSide);
    for (let k = 0; k < 3 && order > 0; k++) {
      out[SU + k] *= width;
      out[SV + k] *= height;
      out[SUU + k] *= width * width;
      out[SUV + k] *= width * height;
      out[SVV + k] *= height * height;
    }
  }

  /** Those of every patch across the direction. */
  breaks(direction: Direction, from: number, to: number): number[] {
    return chainBreaks(this.joints[direction], this[direction], [from, to], (link, low, high) => {
      const strip = direction === 'u' ? this.patches[link] : this.patches.map((row) => row[link]);
      const inner = strip.flatMap((patch) => {
        const width = patch[direction].end;
        return patch
          .breaks(direction, low * width, high * width)
          .slice(1, -1)
          .map((t) => t / width);
      });
      return [low, ...new Set(inner.sort((a, b) => a - b)), high];
    });
  }

  box(rectangle: Rectangle): Box {
    return unionOfBoxes(cellsOf(this, rectangle).map((cell) => this.boxOfCell(cell)));
  }

  private boxOfCell({ u0, u1, v0, v1 }: Rectangle): Box {
    const row = locateInChain(this.joints.u, this.u, (u0 + u1) / 2, undefined);
    const column = locateInChain(this.joints.v, this.v, (v0 + v1) / 2, undefined);
    const patch = this.patches[row.link][column.link];
    const s = (u: number): number => (u - row.offset) * patch.u.end;
    const t = (v: number): number => (v - column.offset) * patch.v.end;
    return patch.box({ u0: s(u0), u1: s(u1), v0: t(v0), v1: t(v1) });
  }
}

function orientPatch({ surface, uSense, vSense }: CompositePatch): TrimmedSurface {
  if (!isBounded(surface)) throw new Undecidable('a patch of a composite surface is unbounded');
  const trim = ({ start, end }: ParameterRange, sense: boolean): Trim =>
    sense ? { first: start, second: end, sense } : { first: end, second: start, sense };
  return new TrimmedSurface(surface, trim(surface.u, uSense), trim(surface.v, vSense));
}
