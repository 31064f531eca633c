import { derivativeOfCurve, pointOnCurve, type Side } from '../../geometry/curve.js';
import { SU, SURFACE_RESULT_SIZE, SV, type Direction, type Foot, type Surface } from '../../geometry/surface.js';
import { Sphere } from '../../geometry/surfaces/torus.js';
import { COINCIDENCE } from '../../geometry/tolerances.js';
import { addScaled, cross, distance, dot, norm, readVector, scale, type Vec3 } from '../../geometry/vector.js';
import type { Edge } from '../../model/topology-elements.js';
import { edgeArc } from '../edge-arc.js';
import type { EdgeUse } from '../topology/edge-uses.js';
import { isAnalytic } from './worst-point.js';

/** Su and Sv span no plane when the sine of their angle is below this. */
const PARALLEL = 1e-7;

/** The foot's way round a pole is trusted beyond this distance from it, in mm, plus so many times the edge's gap. */
const POLE_REACH = 1e-4;
const GAPS_FROM_POLE = 100;

/** Across a knot line that the edge crosses, its own direction picks the side; along one, this lean into the face. */
const LEAN = 1e-2;

/** A face's surface along one of its edges, evaluated on the side of any knot line that the face is on. */
export class FaceSide {
  readonly surface: Surface;
  /** What `Surface.evaluate` wrote for the latest foot. */
  readonly derivatives = new Float64Array(SURFACE_RESULT_SIZE);
  private readonly sense: number;

  constructor(
    private readonly edge: Edge,
    private readonly use: EdgeUse,
  ) {
    this.surface = use.face.surface.geometry;
    this.sense = use.face.sameSense === use.orientation ? 1 : -1;
  }

  /** The unit face normal at the foot of the edge's point `t`; nothing where the surface has none. */
  normalAt(foot: Foot, t: number, side: Side, order: 1 | 2): Vec3 | undefined {
    const { surface } = this;
    if (this.isAtPole(foot, t)) return undefined;
    surface.evaluate(foot.u, foot.v, order, this.derivatives);
    const normal = this.normal(foot.v);
    if (!normal || isAnalytic(surface)) return normal;
    const [su, sv] = [readVector(this.derivatives, SU), readVector(this.derivatives, SV)];
    const margin = COINCIDENCE + foot.distance;
    const u = this.knotNear('u', foot.u, margin / norm(su));
    const v = this.knotNear('v', foot.v, margin / norm(sv));
    if (u === undefined && v === undefined) return normal;
    const { curve, rising } = edgeArc(this.edge);
    const tangent = derivativeOfCurve(curve, t, side);
    const inward = scale(cross(normal, tangent), rising === this.use.forward ? 1 : -1);
    const way = addScaled(scale(tangent, side), inward, LEAN);
    const across = cross(su, sv);
    const uSide = dot(cross(way, sv), across) < 0 ? -1 : 1;
    const vSide = dot(cross(su, way), across) < 0 ? -1 : 1;
    surface.evaluate(u ?? foot.u, v ?? foot.v, order, this.derivatives, uSide, vSide);
    return this.normal(foot.v);
  }

  private normal(v: number): Vec3 | undefined {
    const su = readVector(this.derivatives, SU);
    const sv = readVector(this.derivatives, SV);
    const across = cross(su, sv);
    const area = norm(across);
    if (!(area > PARALLEL * norm(su) * norm(sv))) return undefined;
    return scale(across, (this.sense * this.surface.normalSign(v)) / area);
  }

  private isAtPole(foot: Foot, t: number): boolean {
    const { poles } = this.surface;
    if (poles.length === 0) return false;
    const point = pointOnCurve(edgeArc(this.edge).curve, t);
    // The normal of a sphere does not depend on the way round its pole.
    const reach = this.surface instanceof Sphere ? COINCIDENCE : POLE_REACH + GAPS_FROM_POLE * foot.distance;
    return poles.some((pole) => distance(pole.point, point) <= reach + foot.distance);
  }

  private knotNear(direction: Direction, at: number, margin: number): number | undefined {
    const { start, end } = this.surface[direction];
    const reach = Math.min(margin, WIDEST_MARGIN * (end - start));
    const knots = this.surface.breaks(direction, at - reach, at + reach);
    if (knots.length === 2) return undefined;
    return knots.slice(1, -1).reduce((a, b) => (Math.abs(a - at) <= Math.abs(b - at) ? a : b));
  }
}

/** A foot is never moved onto a knot line by more than this share of the range, however wide the gap. */
const WIDEST_MARGIN = 1e-5;
