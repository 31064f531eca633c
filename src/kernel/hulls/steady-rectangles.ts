import { acrossOf, Direction } from '../base/direction';
import { Rectangle } from '../surfaces/parameter-plane';
import { SurfaceHull } from './surface-hull';
import { SurfacePaths } from './surface-paths';
import { SurfacePiece } from './surface-piece';

/** A search goes depth first, so it is the latest verdicts that bear on the next question. */
const REMEMBERED = 24;

/** In either direction it may cross the seam, and then has its high end below its low one. */
const asked = new Rectangle();
const part = new Rectangle();

/** The latest rectangles with one verdict. */
class Verdicts {
  private readonly rectangles: Rectangle[] = [];
  private count: i32 = 0;

  add(rectangle: Rectangle): void {
    if (this.count < REMEMBERED) this.rectangles.push(new Rectangle());
    this.rectangles[this.count++ % REMEMBERED].setMoved(rectangle, 0, 0);
  }

  someHolds(inner: Rectangle): bool {
    for (let i = 0; i < this.rectangles.length; i++) if (holds(this.rectangles[i], inner)) return true;
    return false;
  }

  someLiesIn(outer: Rectangle): bool {
    for (let i = 0; i < this.rectangles.length; i++) if (holds(outer, this.rectangles[i])) return true;
    return false;
  }
}

function holds(outer: Rectangle, inner: Rectangle): bool {
  return holdsStretch(outer.u0, outer.u1, inner.u0, inner.u1) && holdsStretch(outer.v0, outer.v1, inner.v0, inner.v1);
}

function holdsStretch(low: f64, high: f64, innerLow: f64, innerHigh: f64): bool {
  if (high < low === innerHigh < innerLow) return low <= innerLow && innerHigh <= high;
  return high < low && (low <= innerLow || innerHigh <= high);
}

/** Which rectangles of a surface advance steadily. What lies in a steady one is steady, and what holds another is not. */
export class SteadyRectangles {
  private readonly steady: Verdicts = new Verdicts();
  private readonly unsteady: Verdicts = new Verdicts();

  constructor(
    private readonly paths: SurfacePaths,
    private readonly cosine: f64,
  ) {}

  /** Whether the least rectangle around two pieces is steady. It may cross a seam. */
  holdsBoth(a: SurfacePiece, b: SurfacePiece): bool {
    this.stretchAround(Direction.U, a.rectangle, b.rectangle);
    this.stretchAround(Direction.V, a.rectangle, b.rectangle);
    if (this.steady.someHolds(asked)) return true;
    if (this.unsteady.someLiesIn(asked)) return false;
    const isSteady = a === b ? a.advancesSteadily(this.cosine) : this.partsAreSteady();
    (isSteady ? this.steady : this.unsteady).add(asked);
    return isSteady;
  }

  private stretchAround(direction: Direction, one: Rectangle, other: Rectangle): void {
    const whole = this.paths.rectangle;
    const a = one.low(direction) <= other.low(direction) ? one : other;
    const b = a === one ? other : one;
    const overSeam = a.low(direction) - whole.low(direction) + (whole.high(direction) - b.high(direction));
    const crosses = overSeam < b.low(direction) - a.high(direction) && this.paths.closes(direction);
    const high = crosses ? a.high(direction) : Math.max(a.high(direction), b.high(direction));
    const across = acrossOf(direction);
    asked.setAlong(direction, (crosses ? b : a).low(direction), high, asked.low(across), asked.high(across));
  }

  private partsAreSteady(): bool {
    const whole = this.paths.rectangle;
    const uParts = asked.u1 < asked.u0 ? 2 : 1;
    const vParts = asked.v1 < asked.v0 ? 2 : 1;
    const hull = new SurfaceHull(this.paths.surface);
    for (let i = 0; i < uParts; i++) {
      for (let j = 0; j < vParts; j++) {
        const u1 = i === uParts - 1 ? asked.u1 : whole.u1;
        const v1 = j === vParts - 1 ? asked.v1 : whole.v1;
        hull.add(part.set(i === 0 ? asked.u0 : whole.u0, u1, j === 0 ? asked.v0 : whole.v0, v1));
      }
    }
    return hull.releaseIsSteady(this.cosine);
  }
}
