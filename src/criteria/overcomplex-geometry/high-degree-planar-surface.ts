import { isPlanar } from '../../measure/recognition/simple-shapes.js';
import { isSpline, splineSurfaceOf, surfaceDegree } from '../../measure/splines/spline-of.js';
import { APPROXIMATION_TOLERANCE } from '../approximation.js';
import { numericCriterion } from '../criterion.js';

export const highDegreePlanarSurface = numericCriterion({
  name: 'high_degree_planar_surface',
  clause: '7.4.84',
  parent: 'overcomplex_geometry',
  codes: ['G-SU-ID'],
  summary:
    'A flat surface is stored as a spline of high degree, so it cannot be sketched on, mated or face-milled as a plane.',
  remedy: 'Replace the surface by a plane.',
  measures: 'Each B-spline surface that lies within the tolerance of a plane: its degree.',
  decisions: [
    'The higher of the two degrees counts.',
    'Any plane will do, so the surface may fill a slab twice the tolerance thick.',
  ],
  threshold: { limit: 'lower', quantity: 'count', default: 4 },
  attributes: { approximation_tolerance: APPROXIMATION_TOLERANCE },
  accuracy: 'length',
  elements: (part) => part.allSurfaces,
  applies: isSpline,
  measure: (surface, { screen, attributes }) => {
    const degree = surfaceDegree(surface);
    return degree >= screen && isPlanar(splineSurfaceOf(surface), attributes.approximation_tolerance)
      ? degree
      : undefined;
  },
});
