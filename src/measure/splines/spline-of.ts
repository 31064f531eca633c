import { Undecidable } from '../../errors.js';
import { BSplineCurve } from '../../geometry/curves/b-spline-curve.js';
import { BSplineSurface } from '../../geometry/surfaces/b-spline-surface.js';
import type { CurveElement, SurfaceElement } from '../../model/geometry-elements.js';

const NO_SPLINE = 'it is not a B-spline';

export function isSpline<Item extends CurveElement | SurfaceElement>(element: Item): boolean {
  return element.knots !== undefined;
}

/** Whether the file lists its knots; those of the other kinds of B-spline are implied. */
export function listsKnots<Item extends CurveElement | SurfaceElement>(element: Item): boolean {
  return isSpline(element) && element.type.endsWith('with_knots');
}

export function knotsOf<Knots>({ knots }: { readonly knots: Knots | undefined }): Knots {
  if (!knots) throw new Undecidable(NO_SPLINE);
  return knots;
}

export function splineCurveOf({ geometry }: CurveElement): BSplineCurve {
  if (!(geometry instanceof BSplineCurve)) throw new Undecidable(NO_SPLINE);
  return geometry;
}

export function splineSurfaceOf({ geometry }: SurfaceElement): BSplineSurface {
  if (!(geometry instanceof BSplineSurface)) throw new Undecidable(NO_SPLINE);
  return geometry;
}

/** The higher of its two degrees, as written. */
export function surfaceDegree(surface: SurfaceElement): number {
  const { u, v } = knotsOf(surface);
  return Math.max(u.degree, v.degree);
}
