import { pointOnCurve, wholeArc, type Curve } from '../../geometry/curve.js';
import { distance } from '../../geometry/vector.js';
import { edgeArc } from '../../measure/edge-arc.js';
import { logicalCriterion } from '../criterion.js';

function isClosed(curve: Curve, tolerance: number): boolean {
  const whole = wholeArc(curve);
  return whole !== undefined && distance(pointOnCurve(curve, whole.from), pointOnCurve(curve, whole.to)) <= tolerance;
}

export const inconsistentEdgeAndCurveDirections = logicalCriterion({
  name: 'inconsistent_edge_and_curve_directions',
  clause: '7.4.25',
  parent: 'erroneous_topology_and_geometry_relationship',
  codes: ['G-ED-IT'],
  summary: 'An edge claims to run one way along its curve, while its vertices lie the other way round.',
  remedy: 'Rebuild the edge by trimming its faces again. If it comes back, the fault is in the exporter.',
  measures: 'Each edge: whether the order of its vertices along its curve contradicts its same_sense flag.',
  decisions: [
    'An edge on a closed curve is never reported, because either flag describes an arc there.',
    'A trimmed curve is a curve of its own, so an open arc of a circle is judged.',
  ],
  attributes: {
    distance_tolerance: {
      quantity: 'length',
      default: 0.01,
      summary: 'Vertices, or the ends of a curve, that are this close count as one point.',
    },
  },
  elements: (part) => part.edges,
  test: (edge, { attributes: { distance_tolerance: tolerance } }) => {
    if (edge.start === edge.end || distance(edge.start.point, edge.end.point) <= tolerance) return false;
    const { curve, rising } = edgeArc(edge);
    return rising !== edge.sameSense && !isClosed(curve, tolerance);
  },
});
