import { isSpline, knotsOf } from '../../measure/splines/spline-of.js';
import { numericCriterion } from '../criterion.js';

export const excessivelyHighDegreeCurve = numericCriterion({
  name: 'excessively_high_degree_curve',
  clause: '7.4.78',
  parent: 'overcomplex_geometry',
  codes: ['G-CU-HD'],
  summary: 'A spline curve has so high a degree that a receiving system may have to approximate it.',
  remedy: 'Refit the curve with a lower degree and more spans.',
  measures: 'Each B-spline curve in space: its degree as written.',
  threshold: { limit: 'lower', quantity: 'count', default: 12 },
  elements: (part) => part.allCurves,
  applies: isSpline,
  measure: (curve) => knotsOf(curve).degree,
});
