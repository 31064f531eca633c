import { Line } from '../../geometry/curves/line.js';
import { tightestBend } from '../../measure/shape/curve-radius.js';
import { occupiedArcs } from '../../measure/shape/occupied.js';
import { numericCriterion } from '../criterion.js';
import { onCurve } from '../location.js';
import { worstOf } from '../worst-of.js';

export const curveWithSmallCurvatureRadius = numericCriterion({
  name: 'curve_with_small_curvature_radius',
  clause: '7.4.60',
  parent: 'geometry_with_local_near_degeneracy',
  codes: ['G-CU-CR'],
  summary: 'A curve turns so tightly that an offset or a pipe along it folds over, and no cutter can follow it.',
  remedy: 'Enlarge the radius, or refit the curve without the wiggle.',
  measures: 'Each used curve: its smallest radius of curvature.',
  decisions: [
    'Each side of a knot or a joint is measured by itself, so a corner is not a radius of 0. A cusp is.',
    'A span that stays within 1e-6 mm of a line is straight.',
    'An unbounded curve is limited to the range that its edges occupy.',
  ],
  threshold: { limit: 'upper', quantity: 'length', default: 0.01 },
  accuracy: 'length',
  elements: (part) => part.usedCurves,
  measure: (curve, { threshold, screen }, part) => {
    if (curve.geometry instanceof Line) return undefined;
    return worstOf(occupiedArcs(curve, part), 'upper', threshold, (arc) => {
      const bend = tightestBend(arc, screen);
      return bend && { value: bend.radius, locations: () => [onCurve(curve, bend.t)] };
    });
  },
});
