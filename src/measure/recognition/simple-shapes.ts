import { pointOnCurve } from '../../geometry/curve.js';
import { BSplineCurve } from '../../geometry/curves/b-spline-curve.js';
import { conicFit } from '../../geometry/fitting/conic-fit.js';
import { fitLine, fitPlane, isApproximable, type Deviation } from '../../geometry/fitting/minimax.js';
import { maximizePiecewise } from '../../geometry/scalar-search.js';
import { controlPoint, type ControlPoints } from '../../geometry/spline/control-points.js';
import { KnotVector } from '../../geometry/spline/knot-vector.js';
import { cellsOf } from '../../geometry/surface-cells.js';
import { maximizeOverSurface } from '../../geometry/surface-search.js';
import { pointOnSurface, wholeRectangle, type Uv } from '../../geometry/surface.js';
import { BSplineSurface } from '../../geometry/surfaces/b-spline-surface.js';
import { NEGLIGIBLE_DISTANCE } from '../../geometry/tolerances.js';
import { readVector, type Vec3 } from '../../geometry/vector.js';

/** Parameters from end to end, as many in each span as in any other. */
export function spreadOver({ breaks, spanCount }: KnotVector, count: number): number[] {
  return Array.from({ length: count }, (_, i) => {
    const position = (spanCount * i) / (count - 1);
    const span = Math.min(spanCount - 1, Math.floor(position));
    return breaks[span] + (position - span) * (breaks[span + 1] - breaks[span]);
  });
}

function gridOver(surface: BSplineSurface, count: number): Uv[] {
  const inV = spreadOver(surface.vKnots, count);
  return spreadOver(surface.uKnots, count).flatMap((u) => inV.map((v) => ({ u, v })));
}

/** The first fit needs only enough points to turn most shapes away. */
const CURVE_SEEDS = 14;
const SURFACE_SEEDS = 4;

function seedsOf(curve: BSplineCurve): Vec3[] {
  return spreadOver(curve.knots, CURVE_SEEDS).map((t) => pointOnCurve(curve, t));
}

/** What lies near a line or a plane is convex, so it holds a spline if it holds the control points. */
function holdsNet(points: ControlPoints, deviation: Deviation, tolerance: number): boolean {
  for (let i = 0; i < points.length / 4; i++) if (deviation(controlPoint(points, i)) > tolerance) return false;
  return true;
}

/** A conic's equation on a piece has twice the piece's degree, and so that many more peaks. */
function strayOnCurve(curve: BSplineCurve, deviation: Deviation, tolerance: number): Vec3 | undefined {
  const search = { samples: 4 * curve.degree + 3, floor: tolerance, noise: NEGLIGIBLE_DISTANCE };
  const peak = maximizePiecewise((t, side) => deviation(pointOnCurve(curve, t, side)), curve.knots.breaks, search);
  return peak.value > tolerance ? pointOnCurve(curve, peak.t) : undefined;
}

/** Whether some line has the whole curve within the tolerance. */
export function isLinear(curve: BSplineCurve, tolerance: number): boolean {
  return isApproximable(seedsOf(curve), fitLine, tolerance, (deviation) =>
    holdsNet(curve.points, deviation, tolerance) ? undefined : strayOnCurve(curve, deviation, tolerance),
  );
}

/** Whether one circle, ellipse, parabola or branch of a hyperbola has it within the tolerance, and no line has. */
export function isConic(curve: BSplineCurve, tolerance: number): boolean {
  if (isLinear(curve, tolerance)) return false;
  return (['any', 'parabola'] as const).some((kind) =>
    isApproximable(seedsOf(curve), conicFit(kind, tolerance), tolerance, (deviation) =>
      strayOnCurve(curve, deviation, tolerance),
    ),
  );
}

/** Whether some plane has the whole surface within the tolerance. */
export function isPlanar(surface: BSplineSurface, tolerance: number): boolean {
  const seeds = gridOver(surface, SURFACE_SEEDS).map(({ u, v }) => pointOnSurface(surface, u, v));
  return isApproximable(seeds, fitPlane, tolerance, (deviation) => {
    if (holdsNet(surface.points, deviation, tolerance)) return undefined;
    const patches = cellsOf(surface, wholeRectangle(surface));
    const search = { floor: tolerance, noise: 1e-6, task: 'the plane nearest to it' };
    const peak = maximizeOverSurface(surface, patches, (d) => deviation(readVector(d, 0)), search);
    return peak && peak.value > tolerance ? pointOnSurface(surface, peak.u, peak.v) : undefined;
  });
}
