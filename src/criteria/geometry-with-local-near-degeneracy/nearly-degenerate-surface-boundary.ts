import { pointOnCurve } from '../../geometry/curve.js';
import { IsoCurve } from '../../geometry/curves/iso-curve.js';
import { ACROSS } from '../../geometry/surface.js';
import { lengthUpTo } from '../../measure/splines/span-lengths.js';
import { isSpline } from '../../measure/splines/spline-of.js';
import { unlessBroken } from '../../model/broken.js';
import type { SurfaceElement } from '../../model/geometry-elements.js';
import type { Part } from '../../model/part.js';
import { numericCriterion } from '../criterion.js';
import { worstOf } from '../worst-of.js';

export const nearlyDegenerateSurfaceBoundary = numericCriterion({
  name: 'nearly_degenerate_surface_boundary',
  clause: '7.4.62',
  parent: 'geometry_with_local_near_degeneracy',
  codes: ['G-SU-DC'],
  summary:
    'A side of a surface is almost a point. Systems disagree on whether it is one, and the normals near it are erratic.',
  remedy: 'Collapse the side to a true point, or make the surface larger and trim it.',
  measures:
    'Each B-spline or rectangular composite surface: the arc length of each of its four sides. One below the range is a pole, and is no defect.',
  decisions: [
    'The value is the shortest side within the range.',
    'The parents of a composite surface’s patches are not inspected on their own.',
  ],
  threshold: { limit: 'range', quantity: 'length', default: { min: 0.00001, max: 0.005 } },
  accuracy: 'length',
  elements: surfacesWithOwnSides,
  applies: (surface) => isSpline(surface) || surface.patches !== undefined,
  measure: ({ id, geometry }, { range, accuracy }) =>
    worstOf(SIDES, 'upper', range.max, ([side, fixed, end]) => {
      const [along, at] = [ACROSS[fixed], geometry[fixed][end]];
      const curve = new IsoCurve(geometry, along, at);
      const { start: from, end: to } = curve.range;
      const length = lengthUpTo({ curve, from, to }, range.max, accuracy);
      if (length === undefined || length < range.min || length > range.max) return undefined;
      const locator = { type: 'boundary_curve_of_b_spline_or_rectangular_composite_surface', side } as const;
      return {
        value: length,
        locations: () => [{ element: id, point: pointOnCurve(curve, (from + to) / 2), locator }],
      };
    }),
});

const SIDES = [
  ['u_parameter_min', 'u', 'start'],
  ['u_parameter_max', 'u', 'end'],
  ['v_parameter_min', 'v', 'start'],
  ['v_parameter_max', 'v', 'end'],
] as const;

/** The used surfaces and their bases, but not the patches of a composite. */
function surfacesWithOwnSides(part: Part): SurfaceElement[] {
  const surfaces = new Set(part.usedSurfaces);
  for (const surface of surfaces) {
    const basis = unlessBroken(() => surface.basis);
    if (basis) surfaces.add(basis);
  }
  return [...surfaces];
}
