import { borrow, giveBack, NO_NUMBERS, Numbers } from '../base/numbers';
import { distance, Vec3, vectorIn } from '../base/vector';
import { SurfaceJet } from './surface';

/** A surface strays from a grid by (|Suu| du^2 + |Svv| dv^2) / 8, which is doubled for what lies between the samples. */
const GRID_ERROR: f64 = 2.0 / 8;

/** How far a surface strays from a grid of samples, told by how its first derivatives change from one to the next. */
export class GridBends {
  private inU: f64 = 0;
  private inV: f64 = 0;
  /** Su in each column of the row before. */
  private rowBefore: Numbers = NO_NUMBERS;
  private readonly svBefore: Vec3 = new Vec3();

  start(columns: i32): void {
    this.inU = this.inV = 0;
    this.rowBefore = borrow()
      .resize(3 * columns)
      .fill(NaN);
    this.svBefore.set(NaN, NaN, NaN);
  }

  /** Takes the evaluations row by row. A step from the sample before is 0 where there is none in the same piece. */
  add(jet: SurfaceJet, column: i32, uStep: f64, vStep: f64): void {
    const suBefore = vectorIn(this.rowBefore, column);
    const uBend = uStep * distance(jet.su, suBefore);
    const vBend = vStep * distance(jet.sv, this.svBefore);
    if (uBend > this.inU) this.inU = uBend;
    if (vBend > this.inV) this.inV = vBend;
    suBefore.copy(jet.su);
    this.svBefore.copy(jet.sv);
  }

  /** The margin, in mm. */
  finish(): f64 {
    giveBack(this.rowBefore);
    return GRID_ERROR * (this.inU + this.inV);
  }
}
