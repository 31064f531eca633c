import type { Direction, Rectangle } from '../surface.js';
import { advancesSteadily, type SurfacePiece } from './surface-piece.js';

/** From `low` to `high`. One that crosses the seam has its `high` below its `low`. */
interface Stretch {
  readonly low: number;
  readonly high: number;
}

interface Verdict {
  readonly u: Stretch;
  readonly v: Stretch;
}

/** A search goes depth first, so it is the latest verdicts that bear on the next question. */
const REMEMBERED = 24;

/** Which rectangles of a surface advance steadily. What lies in a steady one is steady, and what holds another is not. */
export class SteadyRectangles {
  private readonly steady: Verdict[] = [];
  private readonly unsteady: Verdict[] = [];

  constructor(
    private readonly whole: SurfacePiece,
    private readonly cosine: number,
    private readonly closes: (direction: Direction) => boolean,
  ) {}

  /** Whether the least rectangle around two pieces is steady. It may cross a seam. */
  holdsBoth(first: SurfacePiece, second: SurfacePiece): boolean {
    const { rectangle, surface } = this.whole;
    const u = this.around('u', first.rectangle, second.rectangle);
    const v = this.around('v', first.rectangle, second.rectangle);
    if (this.steady.some((known) => holds(known.u, u) && holds(known.v, v))) return true;
    if (this.unsteady.some((known) => holds(u, known.u) && holds(v, known.v))) return false;
    const inV = partsOf(v, rectangle.v0, rectangle.v1);
    const parts = partsOf(u, rectangle.u0, rectangle.u1).flatMap(({ low: u0, high: u1 }) =>
      inV.map(({ low: v0, high: v1 }) => ({ u0, u1, v0, v1 })),
    );
    const isSteady =
      first === second ? first.advancesSteadily(this.cosine) : advancesSteadily(surface, parts, this.cosine);
    const verdicts = isSteady ? this.steady : this.unsteady;
    if (verdicts.unshift({ u, v }) > REMEMBERED) verdicts.pop();
    return isSteady;
  }

  private around(direction: Direction, one: Rectangle, other: Rectangle): Stretch {
    const p = stretchOf(one, direction);
    const q = stretchOf(other, direction);
    const [a, b] = p.low <= q.low ? [p, q] : [q, p];
    const { low, high } = stretchOf(this.whole.rectangle, direction);
    const nearerAcrossSeam = a.low - low + (high - b.high) < b.low - a.high && this.closes(direction);
    return nearerAcrossSeam ? { low: b.low, high: a.high } : { low: a.low, high: Math.max(a.high, b.high) };
  }
}

function stretchOf({ u0, u1, v0, v1 }: Rectangle, direction: Direction): Stretch {
  return direction === 'u' ? { low: u0, high: u1 } : { low: v0, high: v1 };
}

function crossesSeam({ low, high }: Stretch): boolean {
  return high < low;
}

function holds(outer: Stretch, inner: Stretch): boolean {
  if (crossesSeam(outer) === crossesSeam(inner)) return outer.low <= inner.low && inner.high <= outer.high;
  return crossesSeam(outer) && (outer.low <= inner.low || inner.high <= outer.high);
}

function partsOf(stretch: Stretch, start: number, end: number): Stretch[] {
  if (!crossesSeam(stretch)) return [stretch];
  return [
    { low: stretch.low, high: end },
    { low: start, high: stretch.high },
  ];
}
