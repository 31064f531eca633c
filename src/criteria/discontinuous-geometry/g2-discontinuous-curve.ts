import { curvatureJumpAt, innerKnots } from '../../measure/smoothness/curve-knots.js';
import { isSpline, splineCurveOf } from '../../measure/splines/spline-of.js';
import { numericCriterion } from '../criterion.js';
import { FLAT_RADIUS, worstJumps, type JumpPlace } from '../curvature-jumps.js';
import { atCurveKnot } from '../spline-location.js';

export const g2DiscontinuousCurve = numericCriterion({
  name: 'g2_discontinuous_curve',
  clause: '7.4.45',
  parent: 'discontinuous_geometry',
  codes: ['G-CU-NS'],
  summary: 'The curvature of a spline curve jumps, which shows in reflections and jolts a cutter.',
  remedy: 'Refit the curve with continuous curvature, or split it at the jump.',
  measures:
    'Each B-spline curve, at its inner knots: the angle between the directions to the two centres of curvature, and the difference of the radii over their mean.',
  decisions: [
    'Two flat sides measure [0, 0], and a flat side against a curved one [0, 2]. Radii within 0.1% of each other never fall on both sides of the flat limit.',
    'The largest angle and the largest ratio may come from different places.',
    'The closing point of a closed curve is not tested, nor is a knot at which the first derivative vanishes.',
  ],
  threshold: { limit: 'lower', quantity: 'angle', default: 10 },
  threshold2: { limit: 'lower', quantity: 'ratio', default: 0.5 },
  attributes: { flat_curvature_radius_tolerance: FLAT_RADIUS },
  elements: (part) => part.allCurves,
  applies: isSpline,
  measure: (curve, settings) => {
    const spline = splineCurveOf(curve);
    const places = innerKnots(spline.knots, spline.degree - 1).flatMap((position): JumpPlace[] => {
      const jump = curvatureJumpAt(spline, position, settings.attributes.flat_curvature_radius_tolerance);
      return jump ? [{ jump, location: () => atCurveKnot(curve, spline.knots.breaks[position]) }] : [];
    });
    return worstJumps(places, settings);
  },
});
