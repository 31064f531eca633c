import { ArcSet } from '../arcs/arc-set';
import { Box } from '../base/box';
import { Numbers } from '../base/numbers';
import { nearestTurn } from '../base/parameter-range';
import { Vec3 } from '../base/vector';
import { Rectangle, Uv } from '../surfaces/parameter-plane';
import { Surface } from '../surfaces/surface';
import { RectangleProjector } from '../surfaces/surface-projection';
import { TracedArc } from '../traces/arc-trace';
import { LiftedLoop } from './lifted-loop';

/** A step of this share of the rectangle takes a point off a seam or a pole. */
const NUDGE: f64 = 1e-8;

/** What a search keeps of a domain between calls. */
export class DomainMemo {}

/** The part of a surface that a face, a bounded surface or a patch covers. */
export abstract class Domain {
  /** About how far the boundary curves stray from the surface. */
  gap: f64 = 0;
  /** For the search for overlaps. */
  memo: DomainMemo | null = null;
  private knownBox: Box | null = null;
  private knownProjector: RectangleProjector | null = null;

  /**
   * `boundary` is the curves in space that bound it, each a `TracedArc`. `rectangle` holds it, with a little to spare;
   * in a closed direction it may pass the origin, and is at most a period wide.
   */
  constructor(
    readonly surface: Surface,
    readonly rectangle: Rectangle,
    readonly loops: LiftedLoop[],
    readonly boundary: ArcSet,
  ) {}

  /** Exact to about 1e-10 of its size; on the boundary either answer may come. Any turn of a closed direction will do. */
  abstract contains(u: f64, v: f64): bool;

  /** A borrowed list of u and v of up to `count` points that are well inside it and apart, the most central first. */
  abstract interiorPoints(count: i32): Numbers;

  /** A box in space that holds it. */
  get box(): Box {
    if (!this.knownBox) this.knownBox = this.findBox(new Box());
    return this.knownBox as Box;
  }

  get projector(): RectangleProjector {
    if (!this.knownProjector) this.knownProjector = new RectangleProjector(this.surface, this.rectangle, null);
    return this.knownProjector as RectangleProjector;
  }

  arc(index: i32): TracedArc {
    return this.boundary.pieces[index] as TracedArc;
  }

  /** As `contains`, but sure to hold on a seam and at a pole, which are inside the domain though loops run there. */
  covers(at: Uv): bool {
    if (this.contains(at.u, at.v)) return true;
    const surface = this.surface;
    if (!surface.hasPeriod() && surface.poles.length === 0) return false;
    const u = inward(at.u, this.rectangle.uMiddle, surface.u.period);
    return this.contains(u, inward(at.v, this.rectangle.vMiddle, surface.v.period));
  }

  pointAt(at: Uv, out: Vec3): Vec3 {
    return this.surface.pointAt(at.u, at.v, out);
  }

  normalAt(at: Uv, out: Vec3): Vec3 {
    return this.surface.normalAt(at.u, at.v, out);
  }

  protected findBox(out: Box): Box {
    return this.surface.box(this.rectangle, out);
  }
}

function inward(t: f64, middle: f64, period: f64): f64 {
  return t + NUDGE * (middle - nearestTurn(t, middle, period));
}
