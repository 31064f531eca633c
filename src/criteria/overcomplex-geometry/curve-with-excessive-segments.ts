import { isSpline } from '../../measure/splines/spline-of.js';
import { numericCriterion } from '../criterion.js';

export const curveWithExcessiveSegments = numericCriterion({
  name: 'curve_with_excessive_segments',
  clause: '7.4.80',
  parent: 'overcomplex_geometry',
  codes: ['G-CU-FG'],
  summary: 'A curve has very many pieces, which swell the file and all that is made from the curve.',
  remedy: 'Refit the curve at a coarser tolerance.',
  measures:
    'Each B-spline curve: its number of control points less its degree. Each composite curve: its number of segments.',
  decisions: ['The empty spans at repeated knots count, as the standard’s formula has it.'],
  threshold: { limit: 'lower', quantity: 'count', default: 500 },
  elements: (part) => part.allCurves,
  applies: (curve) => isSpline(curve) || curve.segments !== undefined,
  measure: ({ knots, segments }) => (knots ? knots.controlPointCount - knots.degree : segments?.length),
});
