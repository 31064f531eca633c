import { derivativeOfCurve, pointOnCurve, type Side } from '../../geometry/curve.js';
import { SU, SV, type Direction, type Foot, type Surface } from '../../geometry/surface.js';
import { isAnalytic } from '../../geometry/surfaces/analytic.js';
import { Sphere } from '../../geometry/surfaces/torus.js';
import { COINCIDENCE } from '../../geometry/tolerances.js';
import {
  addScaled,
  cross,
  distance,
  dot,
  lengthAt,
  readVector,
  scale,
  writeCrossAt,
  type Vec3,
} from '../../geometry/vector.js';
import type { EdgeArc } from '../edge-arc.js';
import type { EdgeUse } from '../topology/edge-uses.js';

/** Su and Sv span no plane when the sine of their angle is below this. */
const PARALLEL = 1e-7;

/** The foot's way round a pole is trusted beyond this distance from it, in mm, plus so many times the edge's gap. */
const POLE_REACH = 1e-4;
const GAPS_FROM_POLE = 100;

/** Across a knot line that the edge crosses, its own direction picks the side; along one, this lean into the face. */
const LEAN = 1e-2;

/** A foot is never moved onto a knot line by more than this share of the range, however wide the gap. */
const WIDEST_MARGIN = 1e-5;

const crossed = new Float64Array(3);

/** A face's surface along one of its edges, evaluated on the side of any knot line that the face is on. */
export class FaceSide {
  readonly surface: Surface;
  private readonly sense: number;

  /** `derivatives` gets what `Surface.evaluate` writes for the latest foot. */
  constructor(
    private readonly arc: EdgeArc,
    private readonly use: EdgeUse,
    readonly derivatives: Float64Array,
  ) {
    this.surface = use.face.surface.geometry;
    this.sense = use.face.sameSense === use.orientation ? 1 : -1;
  }

  /** The unit face normal at the foot of the edge's point `t`; nothing where the surface has none. */
  normalAt(foot: Foot, t: number, side: Side, order: 1 | 2): Vec3 | undefined {
    const { surface, derivatives } = this;
    if (this.isAtPole(foot, t)) return undefined;
    surface.evaluate(foot.u, foot.v, order, derivatives);
    const normal = this.normal(foot.v);
    if (!normal || isAnalytic(surface)) return normal;
    const margin = COINCIDENCE + foot.distance;
    const u = this.knotNear('u', foot.u, margin / lengthAt(derivatives, SU));
    const v = this.knotNear('v', foot.v, margin / lengthAt(derivatives, SV));
    if (u === undefined && v === undefined) return normal;
    const tangent = derivativeOfCurve(this.arc.curve, t, side);
    const inward = scale(cross(normal, tangent), this.arc.rising === this.use.forward ? 1 : -1);
    const way = addScaled(scale(tangent, side), inward, LEAN);
    const su = readVector(derivatives, SU);
    const sv = readVector(derivatives, SV);
    const across = cross(su, sv);
    const uSide = dot(cross(way, sv), across) < 0 ? -1 : 1;
    const vSide = dot(cross(su, way), across) < 0 ? -1 : 1;
    surface.evaluate(u ?? foot.u, v ?? foot.v, order, derivatives, uSide, vSide);
    return this.normal(foot.v);
  }

  private normal(v: number): Vec3 | undefined {
    const d = this.derivatives;
    writeCrossAt(d, SU, SV, crossed);
    const area = lengthAt(crossed, 0);
    if (!(area > PARALLEL * lengthAt(d, SU) * lengthAt(d, SV))) return undefined;
    const factor = (this.sense * this.surface.normalSign(v)) / area;
    return [factor * crossed[0], factor * crossed[1], factor * crossed[2]];
  }

  private isAtPole(foot: Foot, t: number): boolean {
    const { poles } = this.surface;
    if (poles.length === 0) return false;
    const point = pointOnCurve(this.arc.curve, t);
    // The normal of a sphere does not depend on the way round its pole.
    const reach = this.surface instanceof Sphere ? COINCIDENCE : POLE_REACH + GAPS_FROM_POLE * foot.distance;
    return poles.some((pole) => distance(pole.point, point) <= reach + foot.distance);
  }

  /** The nearest knot within the margin, unless the foot is right on an open side, where there is only one piece. */
  private knotNear(direction: Direction, at: number, margin: number): number | undefined {
    const { start, end, period } = direction === 'u' ? this.surface.u : this.surface.v;
    if (period === 0 && (at === start || at === end)) return undefined;
    const reach = Math.min(margin, WIDEST_MARGIN * (end - start));
    const knots = this.surface.breaks(direction, at - reach, at + reach);
    if (knots.length === 2) return undefined;
    let nearest = knots[1];
    for (let i = 2; i < knots.length - 1; i++) if (Math.abs(knots[i] - at) < Math.abs(nearest - at)) nearest = knots[i];
    return nearest;
  }
}
