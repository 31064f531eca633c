import { boxOfPoints, type Box } from '../box.js';
import type { Order } from '../curve.js';
import { pointFromFrame, pointToFrame, writeLocalPoint, type Frame } from '../frame.js';
import { UNBOUNDED } from '../parameter-range.js';
import {
  SU,
  SURFACE_RESULT_SIZE,
  SUU,
  SV,
  type Direction,
  type Foot,
  type Pole,
  type Rectangle,
  type Surface,
} from '../surface.js';
import { writeVector, type Vec3 } from '../vector.js';

const NO_POLES: readonly Pole[] = [];

/** origin + u x + v y, with u and v in mm. */
export class Plane implements Surface {
  readonly u = UNBOUNDED;
  readonly v = UNBOUNDED;
  readonly poles = NO_POLES;

  constructor(readonly frame: Frame) {}

  normalSign(): 1 {
    return 1;
  }

  degree(): number {
    return 1;
  }

  evaluate(u: number, v: number, order: Order, out: Float64Array): void {
    writeLocalPoint(this.frame, u, v, 0, out);
    if (order === 0) return;
    writeVector(out, SU, this.frame.x);
    writeVector(out, SV, this.frame.y);
    if (order === 2) out.fill(0, SUU, SURFACE_RESULT_SIZE);
  }

  project(point: Vec3): Foot {
    const local = pointToFrame(this.frame, point);
    return { u: local[0], v: local[1], distance: Math.abs(local[2]) };
  }

  projectFrom(point: Vec3): Foot {
    return this.project(point);
  }

  breaks(_direction: Direction, from: number, to: number): number[] {
    return [from, to];
  }

  box({ u0, u1, v0, v1 }: Rectangle): Box {
    const corner = (u: number, v: number): Vec3 => pointFromFrame(this.frame, [u, v, 0]);
    return boxOfPoints([corner(u0, v0), corner(u1, v0), corner(u0, v1), corner(u1, v1)]);
  }
}
