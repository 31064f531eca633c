import { wholeArc } from '../../geometry/curve.js';
import { lengthUpTo } from '../../measure/splines/span-lengths.js';
import { numericCriterion } from '../criterion.js';

export const shortLengthCurve = numericCriterion({
  name: 'short_length_curve',
  clause: '7.4.51',
  parent: 'nearly_degenerate_geometry',
  codes: ['G-CU-TI'],
  summary: 'A curve is so short that a system with a coarser tolerance sees a point.',
  remedy: 'Delete the curve, or merge it into a neighbour.',
  measures: 'Each curve that an edge, a set or a sweep uses: the arc length of all of it.',
  decisions: [
    'An untrimmed line, parabola or hyperbola is endless, however short the edge on it.',
    'A trimmed or composite curve is measured as one.',
  ],
  threshold: { limit: 'upper', quantity: 'length', default: 0.005 },
  accuracy: 'length',
  elements: (part) => part.usedCurves,
  measure: (curve, { screen, accuracy }) => {
    const whole = wholeArc(curve.geometry);
    return whole && lengthUpTo(whole, screen, accuracy);
  },
});
