import { widthSteps } from '../../measure/splines/patch-edges.js';
import { isSpline, splineSurfaceOf } from '../../measure/splines/spline-of.js';
import { numericCriterion } from '../criterion.js';
import { atSurfaceKnot } from '../spline-location.js';
import { worstOf } from '../worst-of.js';

export const extremePatchWidthVariation = numericCriterion({
  name: 'extreme_patch_width_variation',
  clause: '7.4.67',
  parent: 'geometry_with_local_irregularity',
  codes: ['G-SU-RN'],
  summary:
    'A wide patch of a spline surface lies next to a thin one. The surface ripples when edited, and projections onto it converge badly.',
  remedy: 'Refit the surface with patches whose widths change gradually.',
  measures:
    'Each B-spline surface: the largest ratio between the arc lengths of two spans that follow each other on a knot line or a side.',
  decisions: [
    'A collapsed span counts as 1e-6 mm long, so a pole has the ratio 1.',
    'The first and the last patch of a closed surface are not compared.',
  ],
  threshold: { limit: 'lower', quantity: 'ratio', default: 100 },
  accuracy: 'length',
  elements: (part) => part.allSurfaces,
  applies: isSpline,
  measure: (surface, { threshold, screen, accuracy }) =>
    worstOf(widthSteps(splineSurfaceOf(surface), screen, accuracy), 'lower', threshold, ({ direction, at, ratio }) => ({
      value: ratio,
      locations: () => [atSurfaceKnot(surface, direction, at)],
    })),
});
