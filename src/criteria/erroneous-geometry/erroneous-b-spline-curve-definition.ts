import { knotsOf, listsKnots } from '../../measure/splines/spline-of.js';
import { isWellFormed } from '../../measure/splines/written-knots.js';
import { logicalCriterion } from '../criterion.js';

export const erroneousBSplineCurveDefinition = logicalCriterion({
  name: 'erroneous_b_spline_curve_definition',
  clause: '7.4.20',
  parent: 'erroneous_geometry',
  codes: [],
  summary:
    'The degree, knots and control points of a spline curve do not fit together, so a receiving system may reject it.',
  remedy: 'Export the model again, or rebuild the curve. If it recurs, report it to the maker of the exporter.',
  measures:
    'Each B-spline curve with knots, in space or in a pcurve: whether its knots rise strictly, and its multiplicities suit its degree and its number of control points.',
  decisions: [
    'Lists of knots and of multiplicities that differ in length are a defect.',
    'Weights, flags and the shape play no part.',
  ],
  elements: (part) => [...part.allCurves, ...part.parameterSpaceCurves()],
  applies: listsKnots,
  test: (curve) => !isWellFormed(knotsOf(curve)),
});
