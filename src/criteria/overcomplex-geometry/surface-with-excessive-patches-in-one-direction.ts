import { isSpline } from '../../measure/splines/spline-of.js';
import { numericCriterion } from '../criterion.js';

export const surfaceWithExcessivePatchesInOneDirection = numericCriterion({
  name: 'surface_with_excessive_patches_in_one_direction',
  clause: '7.4.81',
  parent: 'overcomplex_geometry',
  codes: ['G-SU-FG'],
  summary: 'A surface has very many patches, which makes it heavy and often wavy.',
  remedy: 'Refit the surface at a coarser tolerance.',
  measures: 'Each B-spline or rectangular composite surface: its number of patches in the direction that has more.',
  decisions: [
    'For a B-spline the standard’s formula is followed as printed: control points less degree less one. A single Bezier patch therefore counts as 0.',
  ],
  threshold: { limit: 'lower', quantity: 'count', default: 200 },
  elements: (part) => part.allSurfaces,
  applies: (surface) => isSpline(surface) || surface.patches !== undefined,
  measure: ({ knots, patches = [] }) =>
    knots
      ? Math.max(...[knots.u, knots.v].map(({ controlPointCount, degree }) => controlPointCount - 1 - degree))
      : Math.max(patches.length, patches[0]?.length ?? 0),
});
