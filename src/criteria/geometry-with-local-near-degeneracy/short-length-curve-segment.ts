import { shortSpans } from '../../measure/splines/span-lengths.js';
import { isSpline, splineCurveOf } from '../../measure/splines/spline-of.js';
import { numericCriterion } from '../criterion.js';
import { atSpan } from '../spline-location.js';
import { worstOf } from '../worst-of.js';

export const shortLengthCurveSegment = numericCriterion({
  name: 'short_length_curve_segment',
  clause: '7.4.55',
  parent: 'geometry_with_local_near_degeneracy',
  codes: ['G-CU-TI'],
  summary:
    'One span of a spline curve is tiny. It often hides a wiggle, and it collapses when the curve is split at its knots.',
  remedy: 'Refit the curve with evenly sized spans.',
  measures: 'Each B-spline curve: the arc length of its shortest span.',
  decisions: ['A repeated knot makes no span, and only the valid range of an unclamped spline counts.'],
  threshold: { limit: 'upper', quantity: 'length', default: 0.005 },
  accuracy: 'length',
  elements: (part) => part.allCurves,
  applies: isSpline,
  measure: (curve, { threshold, screen, accuracy }) => {
    const spline = splineCurveOf(curve);
    return worstOf(shortSpans(spline, screen, accuracy), 'upper', threshold, ({ span, length }) => ({
      value: length,
      locations: () => [atSpan(curve, spline.knots.breaks[span])],
    }));
  },
});
