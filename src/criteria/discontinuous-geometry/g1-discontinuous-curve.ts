import { DEGREES_PER_RADIAN } from '../../geometry/tolerances.js';
import { cornerAngle, innerKnots, mayTurnAt } from '../../measure/smoothness/curve-knots.js';
import { isSpline, splineCurveOf } from '../../measure/splines/spline-of.js';
import { numericCriterion } from '../criterion.js';
import { atCurveKnot } from '../spline-location.js';
import { worstOf } from '../worst-of.js';

export const g1DiscontinuousCurve = numericCriterion({
  name: 'g1_discontinuous_curve',
  clause: '7.4.43',
  parent: 'discontinuous_geometry',
  codes: ['G-CU-NT'],
  summary: 'A spline curve has a corner inside it, where offsets gap and sweeps get a crease without an edge.',
  remedy: 'Split the curve at the corner, or smooth it.',
  measures: 'Each B-spline curve: the largest angle between the arriving and the leaving tangent at an inner knot.',
  decisions: [
    'Where control points are repeated, the tangent is the limit from that side, and a collapsed span is stepped over.',
    'The point at which a closed curve starts and ends is not tested.',
  ],
  threshold: { limit: 'lower', quantity: 'angle', default: 3 },
  elements: (part) => part.allCurves,
  applies: isSpline,
  measure: (curve, { threshold }) => {
    const spline = splineCurveOf(curve);
    return worstOf(innerKnots(spline.knots, 1), 'lower', threshold, (position) => {
      const t = spline.knots.breaks[position];
      const angle = mayTurnAt(spline, position) ? cornerAngle(spline, t) : undefined;
      if (angle === undefined) return undefined;
      return { value: angle * DEGREES_PER_RADIAN, locations: () => [atCurveKnot(curve, t)] };
    });
  },
});
