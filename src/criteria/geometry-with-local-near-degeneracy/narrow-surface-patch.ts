import { wholeRectangle } from '../../geometry/surface.js';
import { cellsOf } from '../../geometry/surface-cells.js';
import { isNarrowPatch } from '../../measure/narrowness/narrow-domain.js';
import { isSpline, splineSurfaceOf } from '../../measure/splines/spline-of.js';
import { logicalCriterion } from '../criterion.js';
import { atPatch } from '../spline-location.js';

export const narrowSurfacePatch = logicalCriterion({
  name: 'narrow_surface_patch',
  clause: '7.4.57',
  parent: 'geometry_with_local_near_degeneracy',
  codes: ['G-SU-NA'],
  summary: 'One patch of a spline surface is a sliver, which makes intersecting and meshing across it unstable.',
  remedy: 'Remove one of the two knots, or refit the surface with patches of even size.',
  measures:
    'Each B-spline surface: whether some patch has all its points within half the width tolerance of its own four edges.',
  decisions: ['Every patch counts, even one that no face uses.'],
  attributes: {
    width_tolerance: {
      quantity: 'length',
      default: 0.005,
      summary: 'The greatest width at which a patch is a sliver.',
    },
  },
  accuracy: 'length',
  elements: (part) => part.allSurfaces,
  applies: (surface) => isSpline(surface),
  test: (surface, { attributes }) => {
    const spline = splineSurfaceOf(surface);
    return cellsOf(spline, wholeRectangle(spline))
      .filter((patch) => isNarrowPatch(spline, patch, attributes.width_tolerance))
      .map((patch) => ({ locations: [atPatch(surface, { u: patch.u0, v: patch.v0 })] }));
  },
});
