import { pointOnCurve } from '../geometry/curve.js';
import { intervalOf, intoRange } from '../geometry/parameter-range.js';
import { pointOnSurface, type Direction, type Uv } from '../geometry/surface.js';
import type { CurveElement, SurfaceElement } from '../model/geometry-elements.js';
import { knotsOf } from '../measure/splines/spline-of.js';
import { unlessBroken } from '../model/broken.js';
import type { Location } from './location.js';

/** The knot at `t`. Its index need be given only if the file may list the same value twice. */
export function atCurveKnot(curve: CurveElement, t: number, index?: number): Location {
  return {
    element: curve.id,
    point: unlessBroken(() => pointOnCurve(curve.geometry, intoRange(curve.geometry.range, t))),
    locator: { type: 'b_spline_curve_knot_locator', index: index ?? intervalOf(knotsOf(curve).knots, t) + 1 },
  };
}

/** The span that starts at the knot `t`. */
export function atSpan(curve: CurveElement, t: number): Location {
  const locator = { type: 'b_spline_curve_segment', index: intervalOf(knotsOf(curve).knots, t) + 1 } as const;
  return { element: curve.id, point: pointOnCurve(curve.geometry, t, 1), locator };
}

/** The knot of one direction that a point lies on. The index is as for `atCurveKnot`. */
export function atSurfaceKnot(surface: SurfaceElement, direction: Direction, at: Uv, index?: number): Location {
  const point = unlessBroken(() => {
    const { geometry } = surface;
    return pointOnSurface(geometry, intoRange(geometry.u, at.u), intoRange(geometry.v, at.v));
  });
  index ??= intervalOf(knotsOf(surface)[direction].knots, at[direction]) + 1;
  return { element: surface.id, point, locator: { type: 'b_spline_surface_knot_locator', index, direction } };
}

/** The patch with these lower knots, pointed out by its middle. */
export function atPatch(surface: SurfaceElement, corner: Uv): Location {
  const { u, v } = knotsOf(surface);
  const [i, j] = [intervalOf(u.knots, corner.u), intervalOf(v.knots, corner.v)];
  return {
    element: surface.id,
    point: pointOnSurface(surface.geometry, (u.knots[i] + u.knots[i + 1]) / 2, (v.knots[j] + v.knots[j + 1]) / 2),
    locator: { type: 'b_spline_surface_patch', uIndex: i + 1, vIndex: j + 1 },
  };
}
