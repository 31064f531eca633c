import { isSpline, surfaceDegree } from '../../measure/splines/spline-of.js';
import { numericCriterion } from '../criterion.js';

export const excessivelyHighDegreeSurface = numericCriterion({
  name: 'excessively_high_degree_surface',
  clause: '7.4.79',
  parent: 'overcomplex_geometry',
  codes: ['G-SU-HD'],
  summary: 'A spline surface has so high a degree that a receiving system may have to approximate it.',
  remedy: 'Refit the surface with a lower degree and more patches.',
  measures: 'Each B-spline surface: its degree as written.',
  decisions: ['The higher of the two degrees counts.'],
  threshold: { limit: 'lower', quantity: 'count', default: 12 },
  elements: (part) => part.allSurfaces,
  applies: isSpline,
  measure: surfaceDegree,
});
