import { isConic } from '../../measure/recognition/simple-shapes.js';
import { isSpline, knotsOf, splineCurveOf } from '../../measure/splines/spline-of.js';
import { APPROXIMATION_TOLERANCE } from '../approximation.js';
import { numericCriterion } from '../criterion.js';

export const highDegreeConic = numericCriterion({
  name: 'high_degree_conic',
  clause: '7.4.83',
  parent: 'overcomplex_geometry',
  codes: [],
  summary: 'A circle or another conic is stored as a spline of high degree, and has lost its centre and its radius.',
  remedy: 'Replace the spline by the arc or conic that it stands for.',
  measures: 'Each B-spline curve that lies within the tolerance of one conic: its degree.',
  decisions: [
    'A conic is all or part of a circle, an ellipse, a parabola or one branch of a hyperbola. A hyperbola that bends more tightly than the tolerance is a pair of lines, and does not count.',
    'A straight curve is left to `high_degree_linear_curve`.',
  ],
  threshold: { limit: 'lower', quantity: 'count', default: 6 },
  attributes: { approximation_tolerance: APPROXIMATION_TOLERANCE },
  accuracy: 'length',
  elements: (part) => part.allCurves,
  applies: isSpline,
  measure: (curve, { screen, attributes }) => {
    const { degree } = knotsOf(curve);
    return degree >= screen && isConic(splineCurveOf(curve), attributes.approximation_tolerance) ? degree : undefined;
  },
});
