import { Box } from '../base/box';
import { Direction } from '../base/direction';
import {
  boxOfHostSurface,
  breaksOfHostSurface,
  evaluateHostSurface,
  normalSignOfHostSurface,
  projectOntoHostSurface,
} from '../base/host';
import { collectRecord, MAILBOX } from '../base/mailbox';
import { Numbers } from '../base/numbers';
import { ParameterRange } from '../base/parameter-range';
import { Vec3, vectorAt } from '../base/vector';
import { FreeFormSurface } from './free-form-surface';
import { Foot, Rectangle } from './parameter-plane';
import { SurfaceJet } from './surface';

/** A kind of surface that is rare enough to be left to the host, which knows it by a number. */
export class HostSurface extends FreeFormSurface {
  constructor(
    private readonly id: i32,
    u: ParameterRange,
    v: ParameterRange,
    uDegree: i32,
    vDegree: i32,
  ) {
    super(u, v, uDegree, vDegree);
  }

  normalSign(v: f64): f64 {
    return normalSignOfHostSurface(this.id, v);
  }

  evaluate(u: f64, v: f64, order: i32, uSide: i32, vSide: i32, out: SurfaceJet): void {
    evaluateHostSurface(this.id, u, v, order, uSide, vSide);
    const count = ((order + 1) * (order + 2)) / 2;
    for (let i = 0; i < count; i++) vectorAt(changetype<usize>(out), i).copy(vectorAt(MAILBOX, i));
  }

  project(point: Vec3, out: Foot): Foot {
    return this.askHost(point, NaN, NaN, out);
  }

  projectFrom(point: Vec3, u: f64, v: f64, out: Foot): Foot {
    return this.askHost(point, u, v, out);
  }

  breaksIn(direction: Direction, from: f64, to: f64): Numbers {
    return breaksOfHostSurface(this.id, direction, from, to);
  }

  box(rectangle: Rectangle, out: Box): Box {
    boxOfHostSurface(this.id, rectangle.u0, rectangle.u1, rectangle.v0, rectangle.v1);
    return collectRecord(0, out);
  }

  private askHost(point: Vec3, u: f64, v: f64, out: Foot): Foot {
    const x = point.x;
    const y = point.y;
    const z = point.z;
    projectOntoHostSurface(this.id, x, y, z, u, v);
    // The host may have passed another point in the same vector meanwhile.
    point.set(x, y, z);
    return collectRecord(0, out);
  }
}
