import { pointOnCurve } from '../../geometry/curve.js';
import { distance } from '../../geometry/vector.js';
import { parameterAtEnd } from '../../measure/edge-arc.js';
import { numericCriterion } from '../criterion.js';
import { atEntity, onEdge } from '../location.js';
import { worstOf } from '../worst-of.js';

export const gapBetweenVertexAndEdge = numericCriterion({
  name: 'gap_between_vertex_and_edge',
  clause: '7.4.96',
  parent: 'geometric_gap_in_topology',
  codes: [],
  summary: 'A vertex lies off the curve of an edge that ends at it, so a stricter system cannot join the edges.',
  remedy: 'Rebuild the faces at this corner with a finer modelling tolerance.',
  measures: 'Each edge: the distance from each of its vertices to the nearest point of its curve.',
  decisions: ['The value is that of the worse end.'],
  threshold: { limit: 'lower', quantity: 'length', default: 0.01 },
  accuracy: 'length',
  elements: (part) => part.edges,
  measure: (edge, { threshold, screen }) => {
    const curve = edge.curve.geometry;
    const ends = edge.start === edge.end ? (['start'] as const) : (['start', 'end'] as const);
    return worstOf(ends, 'lower', threshold, (end) => {
      const vertex = edge[end];
      if (distance(vertex.point, pointOnCurve(curve, parameterAtEnd(edge, end))) < screen) return undefined;
      const t = curve.project(vertex.point);
      const value = distance(vertex.point, pointOnCurve(curve, t));
      return { value, locations: () => [atEntity(vertex, vertex.point), onEdge(edge, t)] };
    });
  },
});
