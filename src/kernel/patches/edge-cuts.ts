import { Box } from '../base/box';
import { giveBack, Numbers } from '../base/numbers';
import { distance, Vec3 } from '../base/vector';
import { WorkBudget } from '../base/work-budget';
import { Domain } from '../domain/domain';
import { footOfBoundary } from '../nearest/boundary';
import { footOnSurface } from '../nearest/nearest-on-domain';
import { Foot, Rectangle, Uv } from '../surfaces/parameter-plane';
import { TracedArc } from '../traces/arc-trace';
import { pushCut } from './trapezoids';

/** A cut may stray from its edge by this share of the tolerance, */
const STRAYING: f64 = 1.0 / 4;

/** but need not keep closer than this share of the length of the edge's piece, which bounds the number of cuts. */
const FINEST_STRAYING: f64 = 1e-5;

const MAX_CUTS = 4_000_000;

/** A point of an edge, its foot on the host, and that foot in space. */
class Mark {
  t: f64 = NaN;
  readonly point: Vec3 = new Vec3();
  readonly foot: Foot = new Foot();
  readonly image: Vec3 = new Vec3();
}

const first = new Mark();
const last = new Mark();
const centre = new Uv();
const finish = new Uv();
const point = new Vec3();
const pieceBox = new Box();

/** Turns the edges that pass through a window into straight cuts in the parameter plane of a host. */
export class EdgeCutter {
  /** The middle of a stretch, for each depth of halving. */
  private readonly middles: Mark[] = [];
  private readonly budget: WorkBudget = new WorkBudget(MAX_CUTS, 'the outline of an overlap');
  private allowed: f64 = 0;

  /** The window is where an overlap may be: a rectangle of that plane, and a box in space. */
  constructor(
    private readonly host: Domain,
    private readonly rectangle: Rectangle,
    private readonly box: Box,
    private readonly tolerance: f64,
    private readonly cuts: Numbers,
  ) {}

  cutAlongEdgesOf(domain: Domain): void {
    const reach = this.tolerance + domain.gap;
    const near = domain.boundary.near(this.box, reach);
    for (let k = 0; k < near.length; k++) {
      const arc = domain.arc(near.integerAt(k));
      const breaks = arc.breaks();
      for (let i = 1; i < breaks.length; i++) {
        if (!arc.curve.box(breaks[i - 1], breaks[i], pieceBox).meets(this.box, reach)) continue;
        this.mark(domain, arc, breaks[i - 1], first);
        this.mark(domain, arc, breaks[i], last);
        this.allowed = Math.max(STRAYING * this.tolerance, FINEST_STRAYING * distance(first.point, last.point));
        this.follow(domain, arc, first, last, 0);
      }
      giveBack(breaks);
    }
    giveBack(near);
  }

  private mark(domain: Domain, arc: TracedArc, t: f64, out: Mark): Mark {
    out.t = t;
    if (domain !== this.host && domain.gap === 0) arc.curve.pointAt(t, 0, out.point);
    else domain.pointAt(footOfBoundary(domain, arc, t, out.foot), out.point);
    if (domain === this.host) {
      out.foot.distance = 0;
      out.image.copy(out.point);
    } else this.host.pointAt(footOnSurface(this.host, out.point, Infinity, 0, out.foot), out.image);
    return out;
  }

  /** A whole piece is always halved: its middle alone would not show that an S-shaped one is bent. */
  private follow(domain: Domain, arc: TracedArc, start: Mark, end: Mark, depth: i32): void {
    this.budget.spend();
    if (depth === this.middles.length) this.middles.push(new Mark());
    const middle = this.mark(domain, arc, (start.t + end.t) / 2, this.middles[depth]);
    if (depth > 0) {
      const length = distance(start.point, middle.point) + distance(middle.point, end.point);
      if (middle.foot.distance > length + this.tolerance) return;
      this.host.surface.moveNear(centre.moveTo(middle.foot.u, middle.foot.v), start.foot.u, start.foot.v);
      this.host.surface.moveNear(finish.moveTo(end.foot.u, end.foot.v), start.foot.u, start.foot.v);
      if (length <= this.allowed || this.keepsToCut(start.foot, middle.image)) return this.addCut(start.foot, finish);
    }
    this.follow(domain, arc, start, middle, depth + 1);
    this.follow(domain, arc, middle, end, depth + 1);
  }

  /** Whether the middle of an edge is near the cut to `finish` in space, at some place that its parameters suggest. */
  private keepsToCut(start: Uv, image: Vec3): bool {
    return (
      this.passesAt(0.5, start, image) ||
      this.passesAt((centre.u - start.u) / (finish.u - start.u), start, image) ||
      this.passesAt((centre.v - start.v) / (finish.v - start.v), start, image)
    );
  }

  private passesAt(share: f64, start: Uv, image: Vec3): bool {
    if (!(Math.abs(share - 0.5) < 0.25)) return false;
    this.host.surface.pointAt(start.u + share * (finish.u - start.u), start.v + share * (finish.v - start.v), point);
    return distance(image, point) <= this.allowed;
  }

  /** Adds each copy of a cut, whole periods apart, that touches the window. */
  private addCut(from: Uv, to: Uv): void {
    const window = this.rectangle;
    const uPeriod = this.host.surface.u.period;
    const vPeriod = this.host.surface.v.period;
    const uLast = -firstTurn(Math.min(from.u, to.u) - window.u1, uPeriod);
    const vLast = -firstTurn(Math.min(from.v, to.v) - window.v1, vPeriod);
    for (let i = firstTurn(window.u0 - Math.max(from.u, to.u), uPeriod); i <= uLast; i++) {
      for (let j = firstTurn(window.v0 - Math.max(from.v, to.v), vPeriod); j <= vLast; j++) {
        pushCut(this.cuts, from.u + i * uPeriod, from.v + j * vPeriod, to.u + i * uPeriod, to.v + j * vPeriod);
      }
    }
  }
}

/** The least number of periods that makes up a shortfall. Without a period that is none, if any will do. */
function firstTurn(shortfall: f64, period: f64): f64 {
  return period > 0 ? Math.ceil(shortfall / period) : shortfall <= 0 ? 0 : Infinity;
}
