import { acrossOf, Direction } from '../base/direction';
import { distance, Vec3 } from '../base/vector';
import { PeakSearch } from '../search/peak-search';
import { Foot, Rectangle, Uv } from '../surfaces/parameter-plane';
import { Surface } from '../surfaces/surface';
import { descendOnSurface } from '../surfaces/surface-descent';

const near = new Uv();
const far = new Foot();
const farSide = new Rectangle();
const point = new Vec3();
const image = new Vec3();

/** Whether two opposite sides of a rectangle lie within a tolerance of each other. */
export function sidesMeet(surface: Surface, rectangle: Rectangle, direction: Direction, tolerance: f64): bool {
  const along = acrossOf(direction);
  const gap = new SideGap(surface, rectangle, direction, tolerance);
  if (gap.at(rectangle.low(along), 0) > tolerance || gap.at(rectangle.middle(along), 0) > tolerance) return false;
  if (gap.at(rectangle.high(along), 0) > tolerance) return false;
  gap.samples = 2 * surface.degree(along) + 3;
  gap.floor = tolerance;
  return gap.maximize(surface.breaksOf(rectangle, along)) <= tolerance;
}

/** The two sides may run at different speeds, so a point of one is held against the nearest of the other. */
class SideGap extends PeakSearch {
  constructor(
    private readonly surface: Surface,
    private readonly rectangle: Rectangle,
    private readonly direction: Direction,
    private readonly tolerance: f64,
  ) {
    super();
  }

  at(t: f64, _side: i32): f64 {
    const rectangle = this.rectangle;
    const high = rectangle.high(this.direction);
    near.moveAlong(this.direction, rectangle.low(this.direction), t);
    far.moveAlong(this.direction, high, t);
    const gap = distance(this.surface.pointAt(near.u, near.v, point), this.surface.pointAt(far.u, far.v, image));
    if (gap <= this.tolerance / 2) return gap;
    const along = acrossOf(this.direction);
    farSide.setAlong(this.direction, high, high, rectangle.low(along), rectangle.high(along));
    return descendOnSurface(this.surface, point, farSide, 0, far).distance;
  }
}
