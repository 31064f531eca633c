import { knotsOf, listsKnots } from '../../measure/splines/spline-of.js';
import { knotGaps } from '../../measure/splines/written-knots.js';
import { numericCriterion } from '../criterion.js';
import { atCurveKnot } from '../spline-location.js';
import { worstOf } from '../worst-of.js';

export const indistinctCurveKnots = numericCriterion({
  name: 'indistinct_curve_knots',
  clause: '7.4.58',
  parent: 'geometry_with_local_near_degeneracy',
  codes: ['G-CU-IK'],
  summary: 'Two knots of a spline curve are nearly equal. A receiving system may merge them, or reject the curve.',
  remedy: 'Refit the curve, or remove one of the two knots.',
  measures: 'Each B-spline curve with knots: the smallest difference between neighbours in its list of knots.',
  decisions: [
    'The difference is taken as written: it is neither scaled to the range nor converted.',
    'A value that is listed twice gives 0. The locator names the lower knot.',
  ],
  threshold: { limit: 'upper', quantity: 'parameter', default: 1e-6 },
  elements: (part) => part.allCurves,
  applies: listsKnots,
  measure: (curve, { threshold, screen }) =>
    worstOf(knotGaps(knotsOf(curve), screen), 'upper', threshold, ({ index, knot, width }) => ({
      value: width,
      locations: () => [atCurveKnot(curve, knot, index)],
    })),
});
