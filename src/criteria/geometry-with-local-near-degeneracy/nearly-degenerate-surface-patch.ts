import { pinchedPatches } from '../../measure/splines/patch-edges.js';
import { isSpline, splineSurfaceOf } from '../../measure/splines/spline-of.js';
import { numericCriterion } from '../criterion.js';
import { atPatch } from '../spline-location.js';
import { worstOf } from '../worst-of.js';

export const nearlyDegenerateSurfacePatch = numericCriterion({
  name: 'nearly_degenerate_surface_patch',
  clause: '7.4.63',
  parent: 'geometry_with_local_near_degeneracy',
  codes: ['G-SU-DC'],
  summary: 'A patch of a spline surface has an edge that is almost a point, so the surface is pinched there.',
  remedy: 'Rebuild the surface so that its patches are evenly wide, and trim it to shape.',
  measures:
    'Each B-spline surface: the arc length of every edge of every patch. An edge below the range is a defect too, unless it lies on a side of the surface.',
  decisions: [
    'The value is the shortest offending edge.',
    'On a side, each patch edge is held against the range by itself. A seam is a side.',
  ],
  threshold: { limit: 'range', quantity: 'length', default: { min: 0.00001, max: 0.005 } },
  accuracy: 'length',
  elements: (part) => part.allSurfaces,
  applies: isSpline,
  measure: (surface, { range, accuracy }) => {
    const patches = pinchedPatches(splineSurfaceOf(surface), range.min, range.max, accuracy);
    const worst = worstOf(patches, 'upper', range.max, ({ corner, length }) => ({
      value: length,
      locations: () => [atPatch(surface, corner)],
    }));
    return { ...worst, defect: patches.length > 0 };
  },
});
