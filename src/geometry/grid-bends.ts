import { SU, SV } from './surface.js';
import { hypot } from './vector.js';

/** A surface strays from a grid by (|Suu| du^2 + |Svv| dv^2) / 8, which is doubled for what lies between the samples. */
const GRID_ERROR = 2 / 8;

/** How far a surface strays from a grid of samples, told by how its first derivatives change from one to the next. */
export class GridBends {
  private inU = 0;
  private inV = 0;
  /** Su in each column of the row before, and then the latest Sv. */
  private readonly before: number[];

  constructor(private readonly columns: number) {
    this.before = new Array<number>(3 * (columns + 1)).fill(NaN);
  }

  /** Takes the evaluations row by row. A step from the sample before is 0 where there is none in the same piece. */
  add(derivatives: Float64Array, column: number, uStep: number, vStep: number): void {
    const uBend = uStep * this.changeOf(derivatives, SU, column);
    const vBend = vStep * this.changeOf(derivatives, SV, this.columns);
    if (uBend > this.inU) this.inU = uBend;
    if (vBend > this.inV) this.inV = vBend;
  }

  margin(): number {
    return GRID_ERROR * (this.inU + this.inV);
  }

  private changeOf(d: Float64Array, at: number, slot: number): number {
    const { before } = this;
    const change = hypot(d[at] - before[3 * slot], d[at + 1] - before[3 * slot + 1], d[at + 2] - before[3 * slot + 2]);
    for (let k = 0; k < 3; k++) before[3 * slot + k] = d[at + k];
    return change;
  }
}
