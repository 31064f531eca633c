import { Box } from '../base/box';
import { Numbers } from '../base/numbers';
import { endsOf, UNBOUNDED } from '../base/parameter-range';
import { heightOver, Vec3 } from '../base/vector';
import { Curve, CurveJet } from './curve';

const end = new Vec3();

/** origin + t direction. The direction has unit length, so t is in mm. */
export class Line extends Curve {
  constructor(
    readonly origin: Vec3,
    readonly direction: Vec3,
  ) {
    super(UNBOUNDED, 1);
  }

  evaluate(t: f64, order: i32, _side: i32, out: CurveJet): void {
    out.point.copy(this.origin).addScaled(this.direction, t);
    if (order > 0) out.first.copy(this.direction);
    if (order > 1) out.second.set(0, 0, 0);
  }

  project(point: Vec3): f64 {
    return heightOver(point, this.origin, this.direction);
  }

  breaks(from: f64, to: f64): Numbers {
    return endsOf(from, to);
  }

  box(from: f64, to: f64, out: Box): Box {
    out.setToPoint(this.pointAt(from, 0, end));
    return out.include(this.pointAt(to, 0, end));
  }
}
