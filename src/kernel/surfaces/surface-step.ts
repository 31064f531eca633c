import { distance, Vec3 } from '../base/vector';
import { Foot, Uv } from './parameter-plane';
import { Surface } from './surface';

const MAX_CORRECTIONS = 4;

/** A step is long enough when it falls short by no more than this share. */
const SHORTFALL: f64 = 1e-4;

const origin = new Vec3();
const direction = new Vec3();
const point = new Vec3();
const left = new Vec3();

/** The point of a surface about `length` from a start, in a straight line, that is reached by heading along a unit tangent. */
export function stepOverSurface(surface: Surface, start: Uv, heading: Vec3, length: f64, end: Foot): Foot {
  surface.pointAt(start.u, start.v, origin);
  end.moveTo(start.u, start.v);
  direction.copy(heading);
  for (let i = 0; i < MAX_CORRECTIONS; i++) {
    surface.projectFrom(point.copy(origin).addScaled(direction, length), end.u, end.v, end);
    const reached = distance(surface.pointAt(end.u, end.v, point), origin);
    if (reached >= (1 - SHORTFALL) * length || reached <= SHORTFALL * length) break;
    direction.setDifference(point, origin).normalize();
  }
  return end;
}

/** The points of a surface to the left and to the right of a curve. */
export class Flanks {
  readonly left: Foot = new Foot();
  readonly right: Foot = new Foot();

  /** Puts them `length` from a point at which the curve has this tangent. */
  place(surface: Surface, start: Uv, tangent: Vec3, length: f64): Flanks {
    left.setCross(surface.normalAt(start.u, start.v, left), tangent).normalize();
    stepOverSurface(surface, start, left, length, this.left);
    stepOverSurface(surface, start, left.scale(-1), length, this.right);
    return this;
  }
}
