import { BSplineCurve } from '../../geometry/curves/b-spline-curve.js';
import { TrimmedCurve } from '../../geometry/curves/trimmed-curve.js';
import { KnotVector } from '../../geometry/spline/knot-vector.js';
import type { Rectangle, Surface, Uv } from '../../geometry/surface.js';
import { BSplineSurface } from '../../geometry/surfaces/b-spline-surface.js';
import { Extrusion } from '../../geometry/surfaces/extrusion.js';
import { TransformedSurface } from '../../geometry/surfaces/transformed-surface.js';
import { TrimmedSurface } from '../../geometry/surfaces/trimmed-surface.js';
import type { Domain } from '../domain/domain.js';

/** A finite rectangle of a surface, with the way back to the parameters of the element that it stands for. */
export interface Region {
  readonly surface: Surface;
  readonly rectangle: Rectangle;
  /** A length on `surface` is this many times longer on the element. */
  readonly scale: number;
  /** Of a curve-bounded surface, what its curves leave of the rectangle. */
  readonly domain?: Domain;
  toElement(at: Uv): Uv;
}

export function covers(region: Region, at: Uv): boolean {
  if (!region.domain) return true;
  const { u, v } = region.toElement(at);
  return region.domain.contains(u, v);
}

/** The same region on the surface beneath all trims and replicas, where closed forms and control nets are at hand. */
export function bareRegion(surface: Surface, rectangle: Rectangle): Region {
  if (surface instanceof TransformedSurface) {
    const inner = bareRegion(surface.basis, rectangle);
    return { ...inner, scale: inner.scale * surface.similarity.scale };
  }
  if (surface instanceof TrimmedSurface) {
    const inner = bareRegion(surface.basis, surface.basisRectangle(rectangle));
    const { trims } = surface;
    const toElement = (at: Uv): Uv => {
      const { u, v } = inner.toElement(at);
      return { u: trims.u.fromBasis(u), v: trims.v.fromBasis(v) };
    };
    if (hasNet(inner)) return { ...inner, toElement };
  }
  if (surface instanceof Extrusion && surface.profile instanceof TrimmedCurve) {
    const { basis, trim } = surface.profile;
    const [u0, u1] = trim.basisStretch(rectangle.u0, rectangle.u1);
    const inner = bareRegion(new Extrusion(basis, surface.direction), { ...rectangle, u0, u1 });
    return { ...inner, toElement: (at) => ({ u: trim.fromBasis(inner.toElement(at).u), v: at.v }) };
  }
  return { surface, rectangle, scale: 1, toElement: (at) => at };
}

/** How far, as a share of its range, rounding may carry a trim beyond the end of a spline. */
const ROUNDING = 1e-12;

/** No one control net covers a rectangle that crosses the seam of a closed spline. */
function hasNet({ surface, rectangle: { u0, u1, v0, v1 } }: Region): boolean {
  const within = ({ start, end }: Surface['u'], from: number, to: number): boolean =>
    Math.max(start - from, to - end) <= ROUNDING * (end - start);
  return !(surface instanceof BSplineSurface) || (within(surface.u, u0, u1) && within(surface.v, v0, v1));
}

/** The extrusion of a spline as a spline surface with the same parameters, whose control net gives true bounds. */
export function withControlNet(region: Region): Region {
  const { surface, rectangle } = region;
  if (!(surface instanceof Extrusion && surface.profile instanceof BSplineCurve)) return region;
  const { knots, points } = surface.profile;
  const { v0, v1 } = rectangle;
  const net: number[] = [];
  for (let at = 0; at < points.length; at += 4) {
    const weight = points[at + 3];
    for (const v of [v0, v1])
      net.push(...surface.direction.map((component, k) => points[at + k] + weight * v * component), weight);
  }
  const spline = { ...region, surface: new BSplineSurface(knots, new KnotVector(1, [v0, v0, v1, v1]), net) };
  return hasNet(spline) ? spline : region;
}
