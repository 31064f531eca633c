import { pointOnCurve, type Arc } from '../../geometry/curve.js';
import { edgeArc } from '../../measure/edge-arc.js';
import { boxIfExtended } from '../../measure/topology/extended-edge.js';
import type { Edge } from '../../model/topology-elements.js';
import { overlapOfArcs } from '../arc-pairs.js';
import { pairCriterion } from '../criterion.js';
import type { Location } from '../location.js';

/** It runs the way its edge does. */
function subedgeOf(edge: Edge, { curve, from, to }: Arc): Location {
  const [start, end] = (edgeArc(edge).rising ? [from, to] : [to, from]).map((t) => pointOnCurve(curve, t));
  return { element: edge.id, point: pointOnCurve(curve, (from + to) / 2), locator: { type: 'subedge', start, end } };
}

export const partlyOverlappingEdges = pairCriterion({
  name: 'partly_overlapping_edges',
  clause: '7.4.117',
  parent: 'topology_related_to_overlapping_geometry',
  codes: [],
  summary: 'Two edges run together for a stretch, at an unsewn joint, a spike or a thin sliver.',
  remedy: 'Sew the faces or unite the bodies there, or remove the spike or sliver.',
  measures:
    'Each pair of edges of a part: the longest connected stretch of one that is within the tolerance of the other. An edge that lies wholly on another is a defect at any threshold.',
  decisions: [
    'Edges of different bodies of one part are compared too, and so are edges with a common vertex.',
    'A stretch runs on for one tolerance past the end of the other edge. Edges of no length are skipped.',
  ],
  threshold: { limit: 'lower', quantity: 'length', default: 1 },
  attributes: {
    interference_tolerance: { quantity: 'length', default: 0.001, summary: 'Points this close count as one.' },
  },
  accuracy: 'length',
  elements: (part) => part.edges,
  box: (edge, _settings, part) => boxIfExtended(edge, part.epsilon),
  reach: ({ attributes }) => attributes.interference_tolerance,
  measure: (first, second, { threshold, attributes }) =>
    overlapOfArcs(
      edgeArc(first),
      edgeArc(second),
      { threshold, tolerance: attributes.interference_tolerance },
      (a, b) => [subedgeOf(first, a), subedgeOf(second, b)],
    ),
});
