import { isAxiSymmetric } from '../../measure/recognition/axial-symmetry.js';
import { isSpline, splineSurfaceOf, surfaceDegree } from '../../measure/splines/spline-of.js';
import { APPROXIMATION_TOLERANCE } from '../approximation.js';
import { numericCriterion } from '../criterion.js';

export const highDegreeAxiSymmetricSurface = numericCriterion({
  name: 'high_degree_axi_symmetric_surface',
  clause: '7.4.85',
  parent: 'overcomplex_geometry',
  codes: [],
  summary:
    'A turned shape is stored as a spline of high degree. It has lost its axis, so holes and coaxial mates are not recognised.',
  remedy: 'Replace the surface by a cylinder, cone, sphere, torus or surface of revolution.',
  measures: 'Each B-spline surface that lies within the tolerance of a surface of revolution: its degree.',
  decisions: [
    'The higher of the two degrees counts.',
    'Any part of any surface of revolution counts, provided that some circle about the axis bows by ten tolerances within the surface.',
    'A flat surface is left to `high_degree_planar_surface`.',
  ],
  threshold: { limit: 'lower', quantity: 'count', default: 6 },
  attributes: { approximation_tolerance: APPROXIMATION_TOLERANCE },
  accuracy: 'length',
  elements: (part) => part.allSurfaces,
  applies: isSpline,
  measure: (surface, { screen, attributes }) => {
    const degree = surfaceDegree(surface);
    return degree >= screen && isAxiSymmetric(splineSurfaceOf(surface), attributes.approximation_tolerance)
      ? degree
      : undefined;
  },
});
