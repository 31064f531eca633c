import { Box } from '../base/box';
import { Direction } from '../base/direction';
import { Frame } from '../base/frame';
import { Numbers } from '../base/numbers';
import { endsOf, UNBOUNDED } from '../base/parameter-range';
import { Vec3 } from '../base/vector';
import { Foot, Rectangle } from './parameter-plane';
import { Surface, SurfaceJet } from './surface';

const local = new Vec3();

/** origin + u x + v y, with u and v in mm. */
export class Plane extends Surface {
  constructor(readonly frame: Frame) {
    super(UNBOUNDED, UNBOUNDED, 1, 1);
  }

  isAnalytic(): bool {
    return true;
  }

  evaluate(u: f64, v: f64, order: i32, _uSide: i32, _vSide: i32, out: SurfaceJet): void {
    this.frame.point(u, v, 0, out.point);
    if (order === 0) return;
    out.su.copy(this.frame.x);
    out.sv.copy(this.frame.y);
    if (order === 2) out.svv.copy(out.suv.copy(out.suu.set(0, 0, 0)));
  }

  project(point: Vec3, out: Foot): Foot {
    this.frame.localPoint(point, local);
    return out.set(local.x, local.y, Math.abs(local.z));
  }

  breaksIn(_direction: Direction, from: f64, to: f64): Numbers {
    return endsOf(from, to);
  }

  box(rectangle: Rectangle, out: Box): Box {
    out.clear();
    for (let corner = 0; corner < 4; corner++) {
      const u = corner & 1 ? rectangle.u1 : rectangle.u0;
      out.include(this.frame.point(u, corner & 2 ? rectangle.v1 : rectangle.v0, 0, local));
    }
    return out;
  }
}
