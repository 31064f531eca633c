import { isLinear } from '../../measure/recognition/simple-shapes.js';
import { isSpline, knotsOf, splineCurveOf } from '../../measure/splines/spline-of.js';
import { APPROXIMATION_TOLERANCE } from '../approximation.js';
import { numericCriterion } from '../criterion.js';

export const highDegreeLinearCurve = numericCriterion({
  name: 'high_degree_linear_curve',
  clause: '7.4.82',
  parent: 'overcomplex_geometry',
  codes: ['G-CU-ID'],
  summary:
    'A straight line is stored as a spline of high degree, so it is not recognised as a line for mating or dimensioning.',
  remedy: 'Replace the spline by a line.',
  measures: 'Each B-spline curve that lies within the tolerance of a line: its degree.',
  decisions: ['Any line will do, not only the chord, so a bow may be up to twice the tolerance high.'],
  threshold: { limit: 'lower', quantity: 'count', default: 4 },
  attributes: { approximation_tolerance: APPROXIMATION_TOLERANCE },
  accuracy: 'length',
  elements: (part) => part.allCurves,
  applies: isSpline,
  measure: (curve, { screen, attributes }) => {
    const { degree } = knotsOf(curve);
    return degree >= screen && isLinear(splineCurveOf(curve), attributes.approximation_tolerance) ? degree : undefined;
  },
});
