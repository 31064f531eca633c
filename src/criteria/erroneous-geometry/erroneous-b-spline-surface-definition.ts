import { knotsOf, listsKnots } from '../../measure/splines/spline-of.js';
import { isWellFormed } from '../../measure/splines/written-knots.js';
import { logicalCriterion } from '../criterion.js';

export const erroneousBSplineSurfaceDefinition = logicalCriterion({
  name: 'erroneous_b_spline_surface_definition',
  clause: '7.4.21',
  parent: 'erroneous_geometry',
  codes: [],
  summary:
    'The degrees, knots and control points of a spline surface do not fit together, so its faces may be lost on import.',
  remedy: 'Export the model again, or rebuild the surface. If it recurs, report it to the maker of the exporter.',
  measures:
    'Each B-spline surface with knots: whether, in u and in v, its knots rise strictly and its multiplicities suit its degree and its number of control points.',
  decisions: [
    'Rows of control points that differ in length are a defect, and so are lists of knots and of multiplicities that do.',
    'Weights, flags and the shape play no part.',
  ],
  elements: (part) => part.allSurfaces,
  applies: listsKnots,
  test: (surface) => {
    const { u, v, ragged } = knotsOf(surface);
    return ragged || !isWellFormed(u) || !isWellFormed(v);
  },
});
