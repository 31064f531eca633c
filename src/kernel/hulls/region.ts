import { Coverage } from '../domain/loop-set';
import { TrimmedDomain } from '../domain/trimmed-domain';
import { Rectangle, Uv } from '../surfaces/parameter-plane';
import { Surface } from '../surfaces/surface';

const at = new Uv();
const cell = new Rectangle();

/** A rectangle of a surface, of which boundary curves may cut some away. */
export class Region {
  /** The parameters of the domain are these plus the senses times those of the surface. */
  readonly shift: Uv = new Uv().moveTo(0, 0);
  readonly sense: Uv = new Uv().moveTo(1, 1);

  constructor(
    readonly surface: Surface,
    readonly rectangle: Rectangle,
    private readonly domain: TrimmedDomain | null,
  ) {}

  covers(point: Uv): bool {
    const domain = this.domain;
    if (!domain) return true;
    this.place(point.u, point.v);
    return domain.contains(at.u, at.v);
  }

  /** Whether the boundary curves are sure to cut all of a rectangle away. */
  cutsAway(part: Rectangle): bool {
    const domain = this.domain;
    if (!domain) return false;
    const u = this.place(part.u0, part.v0).u;
    const v = at.v;
    this.place(part.u1, part.v1);
    cell.set(Math.min(u, at.u), Math.max(u, at.u), Math.min(v, at.v), Math.max(v, at.v));
    return domain.loopSet.classify(cell) === Coverage.Outside;
  }

  private place(u: f64, v: f64): Uv {
    return at.moveTo(this.shift.u + this.sense.u * u, this.shift.v + this.sense.v * v);
  }
}
