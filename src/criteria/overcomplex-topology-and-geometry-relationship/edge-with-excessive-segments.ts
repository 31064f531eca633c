import { BSplineCurve } from '../../geometry/curves/b-spline-curve.js';
import { untrimmedArc } from '../../geometry/curves/trimmed-curve.js';
import { edgeArc } from '../../measure/edge-arc.js';
import { spansUsedBy } from '../../measure/used-spans.js';
import type { CurveElement } from '../../model/geometry-elements.js';
import { numericCriterion } from '../criterion.js';

function isBSpline({ type, basis, knots }: CurveElement): boolean {
  return type === 'trimmed_curve' && basis ? isBSpline(basis) : knots !== undefined;
}

export const edgeWithExcessiveSegments = numericCriterion({
  name: 'edge_with_excessive_segments',
  clause: '7.4.103',
  parent: 'overcomplex_topology_and_geometry_relationship',
  codes: ['G-ED-FG'],
  summary: 'An edge is made of very many spline segments, which swells the file and slows all work on it.',
  remedy: 'Fit the curve again with a coarser tolerance, or simplify the faces that it is cut from.',
  measures: 'Each edge on a B-spline curve: the number of knot spans between its vertices.',
  decisions: [
    'A span counts if the edge covers more than a thousandth of it, and once only on a closed curve.',
    'The spline beneath a trimmed curve counts. Pcurves and polylines do not.',
  ],
  threshold: { limit: 'lower', quantity: 'count', default: 200 },
  elements: (part) => part.edges,
  applies: (edge) => isBSpline(edge.curve),
  measure: (edge, { screen }) => {
    const { curve, from, to } = untrimmedArc(edgeArc(edge));
    if (!(curve instanceof BSplineCurve) || curve.knots.spanCount < screen) return undefined;
    return spansUsedBy(curve.knots.breaks, curve.range.period, from, to).filter(Boolean).length;
  },
});
